package dev.panelgen.emit.html;

import static dev.panelgen.emit.html.Blocks.entry;
import static dev.panelgen.emit.html.Blocks.fact;
import static dev.panelgen.emit.html.Html.tag;
import static dev.panelgen.emit.java.Literals.describe;

import dev.panelgen.emit.java.Literals;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.EveAxis;
import dev.panelgen.spec.model.EveClocks;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.EveStep;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.Layout;
import dev.panelgen.spec.model.NamedValue;
import java.util.List;

/** An EVE module's clocks, its register values, and the boot of which they are a step. */
final class EveInit {
    private EveInit() {}

    static Html of(EveModule module) {
        return Html.all(
                Blocks.titled("Clocks", clocks(module)),
                Blocks.titled(
                        "The module's init",
                        Blocks.source(module.initSource()),
                        steps(module.init(), module),
                        EveAxis.HORIZONTAL
                                .lengths(module::timing)
                                .flatMap(line -> EveAxis.VERTICAL
                                        .lengths(module::timing)
                                        .map(frame -> Html.all(
                                                tag("h4", "The video timing that results"),
                                                InitSection.axes(line, frame))))),
                Blocks.titled(
                        "Boot",
                        tag(
                                "dl",
                                entry("PD_N low", fact(module.powerDownPulse(), Literals::describe)),
                                entry("Wait after PD_N", fact(module.powerUpWait(), Literals::describe)),
                                entry("Backlight", fact(module.backlightPolarity(), Blocks::words))),
                        steps(module.controller().boot(), module)),
                Blocks.titled("Recovery from a fault", steps(module.controller().recovery(), module)));
    }

    private static Html clocks(EveModule module) {
        EveClocks clocks = module.clocks();
        return tag(
                "dl",
                entry("Pixel clock", tag("b", clocks)),
                entry("System clock", clocks.system().frequency(), origin(clocks.systemStated())),
                entry("Divider", clocks.divider(), origin(clocks.dividerStated())),
                entry("Clock source", fact(module.clockSource(), Blocks::words)),
                entry(
                        "Limits met",
                        clocks.limits().stream()
                                .map(row -> Html.all(
                                        Blocks.code(row.symbol()),
                                        " ",
                                        Arrow.values(row),
                                        Blocks.source(row.source())))));
    }

    private static String origin(boolean stated) {
        return stated ? ", as the spec states" : ", solved";
    }

    private static Html steps(List<EveStep> steps, EveModule module) {
        Grid grid = new Grid("Step", "Action", "Meaning");
        int number = 1;
        for (EveStep step : steps) {
            grid.row(
                    number++,
                    action(step.action(), module),
                    Html.all(meaning(step.action()), Blocks.note(step.note()), Blocks.assumed(step.assumption())));
        }
        return grid.html();
    }

    private static Html action(EveStep.Action action, EveModule module) {
        if (action instanceof EveStep.Write write) {
            return Html.all("write ", value(write.register(), write.mask(), write.value()));
        } else if (action instanceof EveStep.Poll poll) {
            return Html.all(
                    "wait up to " + describe(poll.limit()) + " for ",
                    value(poll.register(), poll.mask(), poll.value()));
        } else if (action instanceof EveStep.Expect expect) {
            return Html.all("expect ", value(expect.register(), expect.mask(), expect.value()));
        } else if (action instanceof EveStep.Wait wait) {
            return Html.all("wait " + describe(wait.time()));
        } else if (action instanceof EveStep.Host host) {
            return Html.all("send ", tag("b", host.command().heading().name()));
        } else if (action instanceof EveStep.Save save) {
            return Html.all("save ", tag("b", save.register().name()));
        } else if (action instanceof EveStep.Restore restore) {
            return Html.all("restore ", tag("b", restore.register().name()));
        } else if (action instanceof EveStep.WriteList list) {
            return Html.all(
                    "write the display list ",
                    Blocks.commas(list.words().stream().map(NamedValue::name).toList()));
        }
        return Html.all(task((EveStep.Task) action, module));
    }

    private static String task(EveStep.Task task, EveModule module) {
        return switch (task) {
            case CLOCK_SOURCE ->
                "choose the " + Blocks.words(module.clockSource().value()) + " clock";
            case SYSTEM_CLOCK -> "select " + module.clocks().system().frequency();
            case FREQUENCY -> "tell the chip its clock";
            case BACKLIGHT_OFF -> "darken the backlight";
            case MODULE_INIT -> "run the module's init";
            case PIXEL_CLOCK ->
                "start the pixel clock with divider " + module.clocks().divider();
        };
    }

    private static Html value(ChipRegister register, long mask, long value) {
        return Html.all(
                tag("b", register.name()),
                " = " + value + (value > 9 ? " (" + Hex.of(value) + ")" : ""),
                mask == register.whole().mask() ? "" : " in the bits " + Hex.of(mask));
    }

    private static Html meaning(EveStep.Action action) {
        if (action instanceof EveStep.Write write) {
            ChipRegister register = write.register();
            return Html.all(
                    register.heading().title(),
                    register.whole().nameOf(write.value()).map(name -> Html.all(": ", Blocks.code(name))),
                    InitSection.settings(register.fields().stream()
                            .filter(field -> (field.mask() & write.mask()) != 0)
                            .map(field -> new Layout.Setting(field, field.extract(write.value())))
                            .toList()));
        }
        return Html.all(
                action instanceof EveStep.Host host ? host.command().heading().title() : "");
    }
}
