package dev.panelgen.emit.html;

import static dev.panelgen.emit.html.Blocks.code;
import static dev.panelgen.emit.html.Blocks.entry;
import static dev.panelgen.emit.html.Html.tag;
import static dev.panelgen.emit.java.Literals.describe;

import dev.panelgen.emit.java.Literals;
import dev.panelgen.rgb.RgbPanel;
import dev.panelgen.rgb.RgbSignal;
import dev.panelgen.rgb.RgbWait;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.DcsStep;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.Layout;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.spec.model.RgbModule;
import dev.panelgen.timing.Source;
import dev.panelgen.timing.VideoMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How the module is started, with each value decoded. */
final class InitSection {
    private InitSection() {}

    static Html of(ModuleSpec module) {
        if (module instanceof DcsModule dcs) {
            return dcs(dcs);
        }
        return module instanceof EveModule eve ? EveInit.of(eve) : rgb((RgbModule) module);
    }

    static Html settings(List<Layout.Setting> settings) {
        return Html.ifAny(
                "ul.values",
                settings.stream()
                        .map(setting -> tag(
                                "li",
                                Html.open("code")
                                        .with("title", setting.field().title())
                                        .of(setting))));
    }

    /** The waits of a bare panel that apply to its pins, by what they are for. */
    static Map<String, RgbWait> waits(RgbModule module) {
        Map<String, RgbWait> waits = new LinkedHashMap<>();
        if (module.hasPin(PinRole.RESET)) {
            waits.put("Reset pulse", module.panel().resetPulse());
        }
        if (module.hasPin(PinRole.RGB_DISP)) {
            waits.put("Wait before DISP", module.panel().dispDelay());
        }
        waits.put("Wait before the backlight", module.panel().backlightDelay());
        return waits;
    }

    static Html axes(VideoMode.Axis line, VideoMode.Axis frame) {
        Grid grid = new Grid("Axis", "Visible", "Front porch", "Sync", "Back porch after sync", "Total");
        grid.row("Line, in clocks", line.active(), line.frontPorch(), line.sync(), line.backPorch(), line.total());
        grid.row("Frame, in lines", frame.active(), frame.frontPorch(), frame.sync(), frame.backPorch(), frame.total());
        return grid.html();
    }

    private static Html dcs(DcsModule module) {
        Grid grid = new Grid("Step", "Command", "Bytes", "Meaning");
        int number = 1;
        for (DcsStep step : module.init()) {
            if (step instanceof DcsStep.Send send) {
                grid.row(
                        number++,
                        send.command().isPresent()
                                ? Html.all(Blocks.hex(send.opcode()), "\u00a0", tag("b", send.name()))
                                : Blocks.hex(send.opcode()),
                        Blocks.bytes(send.bytes()),
                        Html.all(
                                send.command().map(DcsCommand::title).orElse("Not in the controller's spec"),
                                settings(send.settings()),
                                Blocks.note(step.note())));
            } else if (step instanceof DcsStep.Wait wait) {
                grid.row(number++, "wait " + describe(wait.duration()), "", Blocks.note(step.note()));
            }
        }
        return Html.all(
                Blocks.source(module.initSource()),
                tag("dl", entry("Reset pulse first", Blocks.fact(module.resetPulse(), Literals::describe))),
                grid.html());
    }

    private static Html rgb(RgbModule module) {
        RgbPanel panel = module.panel();
        VideoMode mode = panel.typicalMode();
        List<Html> entries = new ArrayList<>();
        for (RgbSignal signal : RgbSignal.values()) {
            if (signal.isUsedIn(mode.syncMode())) {
                Source source = panel.statedPolarities().get(signal);
                entries.add(entry(
                        signal.name(),
                        signal.describe(mode.polarities()),
                        source == null ? Blocks.assumed(AssumptionsSection.UNSTATED) : Blocks.source(source)));
            }
        }
        waits(module)
                .forEach((name, wait) -> entries.add(entry(
                        name,
                        describe(wait.time()),
                        wait.assumed() ? Blocks.assumed(AssumptionsSection.UNSTATED) : Blocks.source(wait.source()))));
        return Html.all(
                tag(
                        "p",
                        "The panel takes no commands. The host drives it in a video mode, of which this is the typical one."),
                tag(
                        "dl",
                        entry("Mode", mode, Blocks.source(module.modeSource())),
                        entry("Sync mode", code(mode.syncMode())),
                        entries),
                axes(mode.horizontal(), mode.vertical()));
    }
}
