package dev.panelgen.emit.dcs;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.panelgen.dcs.AddressOrder;
import dev.panelgen.dcs.DcsPanel;
import dev.panelgen.dcs.Glass;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.emit.java.PartDoc;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.emit.timing.CheckerEmitter;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.timing.CommandWait;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import javax.lang.model.element.Modifier;

/** The constant that holds a module's physical facts. */
final class PanelConstant {
    static final String NAME = "PANEL";

    private PanelConstant() {}

    static FieldSpec of(DcsModule module, ClassName driver) {
        DcsPanel panel = module.panel();
        CodeBlock.Builder code = CodeBlock.builder()
                .add("new $T(\n$>$>$S,\n$S,\n", DcsPanel.class, panel.module(), panel.controller())
                .add("$L, // memory\n", Literals.size(panel.memory()))
                .add("$L,\n", glass(panel.glass()))
                .add("$L, // reset pulse\n", Literals.duration(panel.resetPulse()))
                .add("$L.protocol().waits())$<$<", CheckerEmitter.reference(driver));
        return FieldSpec.builder(DcsPanel.class, NAME, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc(doc(module))
                .initializer(code.build())
                .build();
    }

    private static CodeBlock doc(DcsModule module) {
        DcsPanel panel = module.panel();
        List<String> facts = new ArrayList<>();
        facts.add("Glass of " + panel.glass().size() + " ("
                + Prose.javadoc(module.datasheet().part().document()) + ") on a memory of " + panel.memory() + " ("
                + Prose.javadoc(module.controller().part().document()) + ").");
        facts.add(PartDoc.fact("Reset pulse: " + Literals.describe(panel.resetPulse()), module.resetPulse()) + ".");
        for (CommandWait rule : panel.waits()) {
            facts.add("From " + event(module, rule.after(), "reset") + " to "
                    + event(module, rule.before(), "any command") + ": " + Literals.describe(rule.minimum())
                    + (rule.onlyIfAwake() ? " if the chip was awake " : " ")
                    + Doc.cite(rule.limit().source()) + ".");
        }
        return Doc.of("The module's physical facts, which are also what a virtual module is made from.")
                .list(facts)
                .build();
    }

    private static String event(DcsModule module, OptionalInt opcode, String otherwise) {
        return opcode.isEmpty() ? otherwise : Prose.javadoc(module.controller().nameOf(opcode.getAsInt()));
    }

    private static CodeBlock glass(Glass glass) {
        AddressOrder upright = glass.upright();
        return CodeBlock.builder()
                .add("$T.of($L, $T.NORMAL", Glass.class, Literals.size(glass.size()), AddressOrder.class)
                .add(upright.mirrorX() ? ".withMirrorX()" : "")
                .add(upright.mirrorY() ? ".withMirrorY()" : "")
                .add(upright.exchanged() ? ".withExchange()" : "")
                .add(", $L)", Literals.constant(glass.colorOrder()))
                .add(
                        glass.column() == 0 && glass.row() == 0
                                ? CodeBlock.of("")
                                : CodeBlock.of(".withOffset($L, $L)", glass.column(), glass.row()))
                .add(glass.inverted() ? ".withInversion()" : "")
                .build();
    }
}
