package dev.panelgen.emit.html;

import static dev.panelgen.emit.html.Blocks.code;
import static dev.panelgen.emit.html.Blocks.entry;
import static dev.panelgen.emit.html.Blocks.fact;
import static dev.panelgen.emit.java.Literals.describe;

import dev.panelgen.bus.Strobe;
import dev.panelgen.spec.model.Datasheet;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.DcsWiring;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.model.Pin;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.spec.model.RgbModule;
import dev.panelgen.spec.model.Wiring;
import dev.panelgen.units.Frequency;
import java.util.List;
import java.util.stream.Stream;

/** What to connect and what to tie, for each interface. */
final class WiringSection {
    private static final List<PinRole> CONTROLS =
            List.of(PinRole.RESET, PinRole.INTERRUPT, PinRole.TEARING, PinRole.BACKLIGHT, PinRole.RGB_DISP);
    private static final List<PinRole> TOUCH = List.of(
            PinRole.TOUCH_SCL, PinRole.TOUCH_SDA, PinRole.TOUCH_RESET, PinRole.TOUCH_INTERRUPT, PinRole.TOUCH_WAKE);

    private WiringSection() {}

    static Html of(ModuleSpec module) {
        Datasheet sheet = module.datasheet();
        return Html.all(
                sheet.connectors().isEmpty()
                        ? Html.tag("p", "The spec gives no connectors, so no pin numbers or straps are known.")
                        : Html.NOTHING,
                interfaces(module),
                Blocks.titled("On every interface", pins(sheet, CONTROLS)),
                Blocks.titled("Touch", pins(sheet, TOUCH)));
    }

    private static Stream<Html> interfaces(ModuleSpec module) {
        if (module instanceof DcsModule dcs) {
            return dcs.wirings().stream().map(each -> wiring(each.wiring(), rates(each)));
        }
        if (module instanceof EveModule eve) {
            return eve.wirings().stream()
                    .map(each -> wiring(
                            each.wiring(),
                            Html.all(
                                    entry("Fastest clock", fact(each.clock(), Frequency::toString)),
                                    entry("Until booted", fact(eve.bootClock(), Frequency::toString)))));
        }
        return Stream.of(wiring(((RgbModule) module).wiring(), Html.NOTHING));
    }

    private static Html wiring(Wiring wiring, Html rates) {
        Grid grid = grid();
        for (Wiring.Strap strap : wiring.straps()) {
            row(grid, Html.tag("b.strap", strap.high() ? "tie high" : "tie low"), strap.pin());
        }
        wiring.pins().forEach(use -> row(grid, PinoutSection.signal(use.role(), use.pin()), use.pin()));
        return Blocks.titled(
                wiring.hostInterface().toString(),
                Html.ifAny("p", wiring.note()),
                Html.ifAny("dl", rates),
                grid.html());
    }

    private static Html rates(DcsWiring wiring) {
        Html formats = entry("Pixel formats", Blocks.commas(wiring.pixelFormats()));
        if (wiring.rates() instanceof DcsWiring.SpiRates spi) {
            return Html.all(
                    formats,
                    entry("Fastest write", fact(spi.write(), Frequency::toString)),
                    entry("Fastest read", fact(spi.read(), Frequency::toString)));
        }
        DcsWiring.ParallelRates parallel = (DcsWiring.ParallelRates) wiring.rates();
        return Html.all(
                formats,
                entry("Fastest write", fact(parallel.write(), WiringSection::strobe)),
                entry("Fastest read", fact(parallel.read(), WiringSection::strobe)),
                entry("Fastest memory read", fact(parallel.memoryRead(), WiringSection::strobe)));
    }

    private static String strobe(Strobe strobe) {
        return describe(strobe.low()) + " low, " + describe(strobe.high()) + " high";
    }

    private static Html pins(Datasheet sheet, List<PinRole> roles) {
        Grid grid = grid();
        roles.forEach(role -> sheet.pins(role).forEach(pin -> row(grid, role, pin)));
        return grid.html();
    }

    private static Grid grid() {
        return new Grid("Host side", "Pin", "Name");
    }

    private static void row(Grid grid, Object signal, Pin pin) {
        grid.row(signal, pin.connector() + " " + pin.number(), code(pin.name()));
    }
}
