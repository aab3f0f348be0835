package dev.panelgen.emit.devicetree;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.dcs.geometry.Orientation;
import dev.panelgen.display.Rotation;
import dev.panelgen.display.Size;
import dev.panelgen.failure.Failure;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.model.Datasheet;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.DcsPixelFormat;
import dev.panelgen.spec.model.DcsWiring;
import dev.panelgen.spec.model.Fact;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.spec.model.Wiring;
import dev.panelgen.units.Frequency;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A DCS module under Linux's panel-mipi-dbi driver. */
final class DcsOverlay {
    private static final int BACKLIGHT_GPIO = 18;
    private static final int DC_GPIO = 24;
    private static final int RESET_GPIO = 25;
    private static final Duration KERNEL_RESET_PULSE = Duration.ofNanos(20_000);

    private DcsOverlay() {}

    /** Fills in the overlay, and returns the firmware that goes with it. */
    static byte[] describe(DcsModule module, Overlay overlay) throws GenerationException {
        Datasheet datasheet = module.datasheet();
        DcsWiring wiring = serialWiring(module);
        DcsPixelFormat format = module.pixelFormatOn(wiring);
        boolean reads = datasheet.pins(PinRole.SPI_MISO).stream()
                .anyMatch(pin -> !pin.roles().contains(PinRole.SPI_MOSI));
        boolean hasReset = datasheet.offers(PinRole.RESET);
        explain(wiring.wiring(), overlay);

        overlay.at("spidev0").comment("A chip select has one driver.").strings("status", "disabled");
        Node panel = overlay.spi(reads)
                .addressesChildren()
                .child("display: display@0")
                .comment("The driver loads " + overlay.installedName() + ".bin, after the first string.")
                .strings("compatible", overlay.installedName(), "panel-mipi-dbi-spi")
                .number("reg", 0)
                .strings("format", format == DcsPixelFormat.RGB565 ? "r5g6b5" : "b6x2g6x2r6x2");
        if (format != DcsPixelFormat.RGB565) {
            overlay.warn("The pixels have 18 bits, which needs Linux 6.12 or newer.");
        }
        overlay.physicalSize(panel);
        overlay.backlight(panel, BACKLIGHT_GPIO);
        if (wiring.wiring().hostInterface() == HostInterface.SPI_4WIRE) {
            panel.cells("dc-gpios", Overlay.gpio(DC_GPIO, false));
            overlay.choose(DC_GPIO, PinRole.SPI_DC, "dc-pin", "display dc-gpios:4");
        }
        if (hasReset) {
            reset(module, panel, overlay);
        }
        if (!reads) {
            panel.comment("The spec names no data output of its own for MISO.").flag("write-only", true);
        }
        Fact<Frequency> clock = ((DcsWiring.SpiRates) wiring.rates()).write();
        clock(panel, clock);
        overlay.parameter("speed", "display spi-max-frequency:0");
        timing(module, panel.child("panel-timing"));
        return DbiFirmware.of(module, format, hasReset);
    }

    static void clock(Node device, Fact<Frequency> clock) {
        device.comment(
                        clock.isAssumed()
                                ? clock.value() + " is assumed: " + clock.assumption()
                                : "Rated for " + clock.value() + " (" + clock.source() + ").")
                .number("spi-max-frequency", clock.value().hertz());
    }

    private static DcsWiring serialWiring(DcsModule module) throws GenerationException {
        return Stream.of(HostInterface.SPI_4WIRE, HostInterface.SPI_3WIRE)
                .flatMap(wanted ->
                        module.wirings().stream().filter(each -> each.wiring().hostInterface() == wanted))
                .findFirst()
                .orElseThrow(() -> new GenerationException(
                        Failure.NO_SPI,
                        "Linux's panel-mipi-dbi driver works over SPI, and " + module.name() + " has only "
                                + module.interfaces() + ". Use the generated Java driver."));
    }

    private static void explain(Wiring wiring, Overlay overlay) {
        String straps = wiring.straps().stream()
                .map(strap -> strap.pin().name() + (strap.high() ? " high" : " low"))
                .collect(Collectors.joining(", "));
        overlay.note("The interface is " + wiring.hostInterface() + (straps.isEmpty() ? "" : ": tie " + straps) + ". "
                + wiring.note());
        String install = "Copy " + overlay.fileName() + ".bin to /lib/firmware/" + overlay.installedName() + ".bin.";
        if (overlay.installedName().equals(overlay.fileName())) {
            overlay.note(install);
        } else {
            overlay.warn("Linux takes at most 35 characters for the firmware's name. " + install);
        }
    }

    private static void reset(DcsModule module, Node panel, Overlay overlay) {
        panel.comment("Active high although the pin is active low: the driver writes 0 and then 1.")
                .cells("reset-gpios", Overlay.gpio(RESET_GPIO, false));
        overlay.choose(RESET_GPIO, PinRole.RESET, "reset-pin", "display reset-gpios:4");
        Fact<Duration> pulse = module.resetPulse();
        if (!pulse.isAssumed() && pulse.value().compareTo(KERNEL_RESET_PULSE) > 0) {
            overlay.warn("Linux may hold reset low for only 20 us, and the module needs "
                    + pulse.value().toNanos() / 1000 + " us (" + pulse.source()
                    + "). The driver's software reset follows in any case.");
        }
    }

    private static void timing(DcsModule module, Node timing) {
        Size size = module.panel().glass().size();
        Orientation upright = Orientation.of(module.panel(), Rotation.DEGREES_0);
        timing.number("hactive", size.width())
                .number("vactive", size.height())
                .comment("For this driver the back porches are the address of the top left pixel.")
                .number("hback-porch", upright.firstColumn())
                .number("vback-porch", upright.firstPage())
                .comment("The binding needs the rest, as zeros.");
        Stream.of("clock-frequency", "hfront-porch", "hsync-len", "vfront-porch", "vsync-len")
                .forEach(name -> timing.number(name, 0));
    }
}
