package dev.panelgen.emit.dcs;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.panelgen.dcs.DcsInit;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.DcsStep;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** A module's init code, one line for each step. */
final class InitMethods {
    // A method holds 64 KB of byte code, and a parameter takes up to eight bytes of it. One step adds at most 4096.
    private static final int STEPS_PER_METHOD = 250;
    private static final int BYTES_PER_METHOD = 2000;

    private static final int BYTES_BESIDE_COMMAND = 8;
    private static final int BYTES_PER_ROW = 16;

    private InitMethods() {}

    static List<MethodSpec> of(DcsModule module, ControllerNames controller) {
        Doc doc = Doc.of("The module's init code " + Doc.cite(module.initSource()) + ".")
                .paragraph("The driver resets the chip first, keeps its wait rules throughout, and clears its memory"
                        + " just before the display goes on.");
        MethodSpec.Builder main =
                method("initCode", doc).addAnnotation(Override.class).addModifiers(Modifier.PROTECTED);
        List<List<DcsStep>> parts = split(module.init());
        List<MethodSpec> methods = new ArrayList<>();
        if (parts.size() == 1) {
            parts.get(0).forEach(step -> main.addCode(line(step, controller)));
        } else {
            for (List<DcsStep> steps : parts) {
                int number = methods.size() + 1;
                MethodSpec.Builder part = method("initPart" + number, Doc.of("Part " + number + " of the init code."))
                        .addModifiers(Modifier.PRIVATE, Modifier.STATIC);
                steps.forEach(step -> part.addCode(line(step, controller)));
                methods.add(part.build());
                main.addStatement("initPart$L(init)", number);
            }
        }
        methods.add(0, main.build());
        return methods;
    }

    private static MethodSpec.Builder method(String name, Doc doc) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc(doc.param("init", "takes the steps").build())
                .addParameter(DcsInit.class, "init");
    }

    private static List<List<DcsStep>> split(List<DcsStep> steps) {
        List<List<DcsStep>> parts = new ArrayList<>();
        int start = 0;
        int bytes = 0;
        for (int i = 0; i < steps.size(); i++) {
            if (i - start == STEPS_PER_METHOD || bytes > BYTES_PER_METHOD) {
                parts.add(steps.subList(start, i));
                start = i;
                bytes = 0;
            }
            bytes += steps.get(i) instanceof DcsStep.Send send ? send.bytes().size() : 0;
        }
        parts.add(steps.subList(start, steps.size()));
        return parts;
    }

    private static CodeBlock line(DcsStep step, ControllerNames controller) {
        CodeBlock.Builder line = CodeBlock.builder();
        String fields = "";
        if (step instanceof DcsStep.Send send) {
            CodeBlock command =
                    send.command().map(controller::constant).orElse(CodeBlock.of("$L", Hex.of(send.opcode())));
            line.add("init.send(").add(command).add("$>$>$L);$<$<", parameters(send.bytes()));
            fields = send.settings().stream().map(Layout.Setting::toString).collect(Collectors.joining(" "));
        } else {
            line.add("init.pause($L);", Literals.duration(((DcsStep.Wait) step).duration()));
        }
        String comment = Stream.of(fields, step.note())
                .map(Prose::comment)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; "));
        if (comment.isEmpty()) {
            return line.add("\n").build();
        }
        return step instanceof DcsStep.Send send && send.bytes().size() > BYTES_BESIDE_COMMAND
                ? CodeBlock.of("// $L\n$L\n", comment, line.build())
                : line.add(" // $L\n", comment).build();
    }

    private static String parameters(List<Integer> bytes) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < bytes.size(); i++) {
            boolean startsRow = bytes.size() > BYTES_BESIDE_COMMAND && i % BYTES_PER_ROW == 0;
            text.append(startsRow ? ",\n" : ", ").append(Hex.of(bytes.get(i)));
        }
        return text.toString();
    }
}
