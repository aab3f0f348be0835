package dev.panelgen.diff;

import dev.panelgen.spec.model.Controller;
import dev.panelgen.spec.model.Datasheet;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.DcsWiring;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.model.ModuleTouch;
import dev.panelgen.spec.model.Pin;
import dev.panelgen.spec.model.RgbModule;
import dev.panelgen.spec.model.Table;
import dev.panelgen.spec.model.Wiring;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Sorts all that a resolved module holds into the topics of a report, each fact into one. */
final class ModuleOutline {
    private final Map<Topic, Entries> topics = new EnumMap<>(Topic.class);

    ModuleOutline(ModuleSpec module) {
        Datasheet sheet = module.datasheet();
        in(Topic.MODULE).add("name", module.name()).about(sheet.part());
        in(Topic.GLASS).add("size", sheet.size()).add("active area", sheet.activeArea());
        sheet.connectors().forEach(connector -> in(Topic.PINS).add(connector.name(), connector));
        tables("", sheet.electrical());
        tables("", sheet.timing());
        sheet.touch().ifPresent(this::touch);
        if (module instanceof DcsModule dcs) {
            dcs(dcs);
        } else if (module instanceof EveModule eve) {
            eve(eve);
        } else {
            rgb((RgbModule) module);
        }
    }

    Outline.Group get(Topic topic) {
        return in(topic).itemised();
    }

    private Entries in(Topic topic) {
        return topics.computeIfAbsent(topic, unused -> new Entries());
    }

    private void dcs(DcsModule module) {
        controller(module.controller());
        in(Topic.INIT)
                .add("reset pulse", module.resetPulse())
                .add("default pixel format", module.pixelFormat())
                .add("", module.init())
                .add("init source", module.initSource());
        in(Topic.GLASS).components(module.panel().glass(), "size");
        in(Topic.LIMITS)
                .add(
                        "waits",
                        module.panel().waits().stream()
                                .filter(wait -> !module.controller().waits().contains(wait))
                                .toList());
        for (DcsWiring wiring : module.wirings()) {
            String name = wiring.wiring().hostInterface().toString();
            wiring(wiring.wiring(), new Entries().add("pixel formats", wiring.pixelFormats()));
            if (wiring.rates() instanceof DcsWiring.SpiRates spi) {
                rate(name + " write", spi.write().value());
                rate(name + " read", spi.read().value());
            } else if (wiring.rates() instanceof DcsWiring.ParallelRates parallel) {
                rate(name + " write strobe", parallel.write().value());
                rate(name + " read strobe", parallel.read().value());
                rate(name + " memory read strobe", parallel.memoryRead().value());
            }
        }
    }

    private void eve(EveModule module) {
        controller(module.controller());
        Stream.concat(
                        module.controller().commands().stream().flatMap(command -> command.arguments().stream()),
                        module.controller().words().stream().flatMap(word -> word.fields().stream()))
                .flatMap(argument -> argument.options().stream())
                .distinct()
                .forEach(option -> in(Topic.CONTROLLER).add("option " + Spellings.nameOf(option), option));
        in(Topic.INIT)
                .components(module, "datasheet", "controller", "wirings", "bootClock", "clocks", "init")
                .add("pixel clock", module.clocks().toString())
                .add("", module.init());
        rate("boot", module.bootClock().value());
        for (EveModule.RatedWiring wiring : module.wirings()) {
            wiring(wiring.wiring(), new Entries());
            rate(wiring.wiring().hostInterface().toString(), wiring.clock().value());
        }
    }

    private void rgb(RgbModule module) {
        wiring(module.wiring(), new Entries());
        rate("pixel clock", module.panel().typicalMode().pixelClock());
        in(Topic.GLASS).components(module.panel().typicalMode(), "pixelClock").add("mode source", module.modeSource());
        module.panel()
                .statedPolarities()
                .forEach((signal, source) -> in(Topic.GLASS).add("polarity of " + signal, "stated"));
        in(Topic.INIT).components(module.panel(), "typicalMode", "limits", "statedPolarities");
    }

    private void controller(Controller controller) {
        in(Topic.MODULE).add("controller", controller.part().name());
        in(Topic.CONTROLLER)
                .components(controller, "part", "timing")
                .put("controller's", new Entries().about(controller.part()).itemised());
        tables("controller's ", controller.timing());
    }

    private void touch(ModuleTouch touch) {
        Entries chip = new Entries()
                .add("name", touch.controller().part().name())
                .components(touch.controller(), "part", "timing")
                .about(touch.controller().part());
        in(Topic.TOUCH)
                .components(touch.panel(), "controller", "screen")
                .components(touch, "controller", "panel")
                .put("chip", chip.group());
        tables("touch chip's ", touch.controller().timing());
    }

    private void tables(String owner, List<Table> tables) {
        tables.forEach(table -> in(Topic.LIMITS).add(owner + table.name(), table));
    }

    private void rate(String name, Object rate) {
        in(Topic.CLOCKS).add(name, rate);
    }

    private void wiring(Wiring wiring, Entries entries) {
        wiring.straps().forEach(strap -> entries.add("strap " + strap.pin().name(), strap.high() ? "high" : "low"));
        for (Wiring.Use use : wiring.pins()) {
            Pin pin = use.pin();
            String bit = use.role().isDataBus() ? " " + pin.bit().orElse(0) : "";
            entries.add(use.role() + bit, pin.connector() + " pin " + pin.number());
        }
        in(Topic.PINS)
                .put(
                        "interface " + wiring.hostInterface(),
                        entries.wording("note", wiring.note()).group());
    }
}
