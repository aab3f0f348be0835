package dev.panelgen.emit.rgb;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.emit.java.Scope;
import dev.panelgen.emit.timing.CheckerEmitter;
import dev.panelgen.rgb.RgbPanel;
import dev.panelgen.rgb.RgbSignal;
import dev.panelgen.rgb.RgbWait;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.spec.model.RgbModule;
import dev.panelgen.timing.Source;
import dev.panelgen.timing.VideoMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** The constants that hold a panel's typical mode and its physical facts, and those for the sections that they cite. */
final class PanelConstants {
    static final String PANEL = "PANEL";
    private static final String MODE = "TYPICAL_MODE";

    private final RgbModule module;
    private final RgbPanel panel;
    private final VideoMode mode;
    private final Map<Source, String> sources = new LinkedHashMap<>();
    private final Scope names = new Scope();

    PanelConstants(RgbModule module) {
        this.module = module;
        panel = module.panel();
        mode = panel.typicalMode();
    }

    List<FieldSpec> fields(ClassName driver) {
        FieldSpec facts = constant(RgbPanel.class, PANEL, panelDoc(), panelCode(driver));
        List<FieldSpec> fields = new ArrayList<>();
        sources.forEach((source, name) ->
                fields.add(FieldSpec.builder(Source.class, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .initializer(Literals.source(source))
                        .build()));
        fields.add(facts);
        fields.add(constant(VideoMode.class, MODE, modeDoc(), CodeBlock.of("$L.typicalMode()", PANEL)));
        return fields;
    }

    /** Returns an item of Javadoc for each fact that the datasheet leaves open, with the way to override it. */
    List<String> assumptions() {
        List<String> items = new ArrayList<>();
        for (RgbSignal signal : signals()) {
            if (!panel.statedPolarities().containsKey(signal)) {
                items.add(polarity(signal) + ". Override it with the wiring's {@code videoMode}.");
            }
        }
        waits().forEach((option, wait) -> {
            if (wait.value().assumed()) {
                items.add(wait.words() + ". Override it with the wiring's {@code " + option + "}.");
            }
        });
        return items;
    }

    private record Described(String what, RgbWait value) {
        String words() {
            return what + ": " + Literals.describe(value.time());
        }
    }

    /** Returns the waits that apply to this panel's pins, by the wiring's option for each. */
    private Map<String, Described> waits() {
        Map<String, Described> waits = new LinkedHashMap<>();
        if (module.hasPin(PinRole.RESET)) {
            waits.put("resetPulse", new Described("Reset pulse", panel.resetPulse()));
        }
        if (module.hasPin(PinRole.RESET) || module.hasPin(PinRole.RGB_DISP)) {
            waits.put("dispDelay", new Described("Wait before the panel is switched on", panel.dispDelay()));
        }
        waits.put("backlightDelay", new Described("From switching on to the backlight", panel.backlightDelay()));
        return waits;
    }

    private List<RgbSignal> signals() {
        return Arrays.stream(RgbSignal.values())
                .filter(signal -> signal.isUsedIn(mode.syncMode()))
                .toList();
    }

    private String polarity(RgbSignal signal) {
        return signal + ": " + signal.describe(mode.polarities());
    }

    private Doc modeDoc() {
        List<String> items = new ArrayList<>();
        items.add(axisWords("A line", mode.horizontal(), "clocks"));
        items.add(axisWords("A frame", mode.vertical(), "lines"));
        for (RgbSignal signal : signals()) {
            Source source = panel.statedPolarities().get(signal);
            items.add(polarity(signal) + (source == null ? " (assumed)" : " " + Doc.cite(source)) + ".");
        }
        return Doc.of("The typical video mode: " + Prose.javadoc(mode.toString()) + " " + Doc.cite(module.modeSource())
                        + ". Its back porches start where the sync pulse ends, as Linux counts them.")
                .list(items);
    }

    private static String axisWords(String what, VideoMode.Axis axis, String unit) {
        return what + ": " + axis.active() + " visible " + unit + ", a front porch of " + axis.frontPorch()
                + ", a pulse of " + axis.sync() + " and a back porch of " + axis.backPorch() + " ("
                + axis.backPorchIncludingSync() + " with the pulse).";
    }

    private Doc panelDoc() {
        return Doc.of("The panel's physical facts, which are also what a virtual module is made from. A video mode"
                        + " outside its limits is refused when the driver is opened.")
                .list(waits().values().stream()
                        .map(wait -> wait.words() + " "
                                + (wait.value().assumed()
                                        ? "(assumed)"
                                        : Doc.cite(wait.value().source())) + ".")
                        .toList());
    }

    private CodeBlock panelCode(ClassName driver) {
        List<CodeBlock> stated = new ArrayList<>();
        for (RgbSignal signal : RgbSignal.values()) {
            Source source = panel.statedPolarities().get(signal);
            if (source != null) {
                stated.add(CodeBlock.of("$L, $L", Literals.constant(signal), source(source)));
            }
        }
        return CodeBlock.builder()
                .add(
                        "$T.of(\n$>$>$L, // the typical mode and the limits\n",
                        RgbPanel.class,
                        CheckerEmitter.reference(driver))
                .add("$T.of($L), // stated polarities\n", Map.class, CodeBlock.join(stated, ", "))
                .add("$L, // reset pulse\n", waitCode(panel.resetPulse()))
                .add("$L, // before DISP\n", waitCode(panel.dispDelay()))
                .add("$L /* before the backlight */)$<$<", waitCode(panel.backlightDelay()))
                .build();
    }

    private CodeBlock waitCode(RgbWait wait) {
        return CodeBlock.of(
                "$T.$L($L, $L)",
                RgbWait.class,
                wait.assumed() ? "assumed" : "stated",
                Literals.duration(wait.time()),
                source(wait.source()));
    }

    private CodeBlock source(Source source) {
        return CodeBlock.of(
                "$L",
                sources.computeIfAbsent(
                        source,
                        unnamed -> names.claim(
                                source.section().isEmpty()
                                        ? "DATASHEET"
                                        : "SECTION_" + source.section().replaceAll("[^A-Za-z0-9]+", "_"))));
    }

    private static FieldSpec constant(Class<?> type, String name, Doc doc, CodeBlock value) {
        return FieldSpec.builder(type, name, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc(doc.build())
                .initializer(value)
                .build();
    }
}
