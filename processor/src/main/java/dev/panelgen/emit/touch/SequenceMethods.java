package dev.panelgen.emit.touch;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.TouchController;
import dev.panelgen.spec.model.TouchSequence;
import dev.panelgen.spec.model.TouchStep;
import dev.panelgen.touch.TouchChip;
import dev.panelgen.touch.TouchLink;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** A chip's transfers and sequences, one call for each step. */
final class SequenceMethods {
    private SequenceMethods() {}

    static void addTo(TypeSpec.Builder type, TouchController chip) {
        type.addMethod(onLink("read")
                .addParameter(byte[].class, "bytes")
                .addCode(read(chip.report().read(), "bytes"))
                .build());
        chip.report()
                .acknowledge()
                .ifPresent(write -> type.addField(FieldSpec.builder(
                                        int[].class,
                                        "ACKNOWLEDGEMENT",
                                        Modifier.PRIVATE,
                                        Modifier.STATIC,
                                        Modifier.FINAL)
                                .initializer("{$L}", hex(write.bytes().stream()))
                                .build())
                        .addMethod(onLink("acknowledge")
                                .addStatement(
                                        "link.write($L, ACKNOWLEDGEMENT)",
                                        Hex.of(write.register().value()))
                                .build()));
        chip.firmware()
                .ifPresent(read -> type.addMethod(onLink("firmware")
                        .returns(byte[].class)
                        .addStatement("byte[] version = new byte[$L]", read.length())
                        .addCode(read(read, "version"))
                        .addStatement("return version")
                        .build()));
        chip.addressChoice()
                .ifPresent(choice -> type.addMethod(override("otherAddress")
                        .returns(int.class)
                        .addParameter(int.class, "address")
                        .addStatement("return address == $1L ? $2L : $1L", Hex.of(choice.low()), Hex.of(choice.high()))
                        .build()));
        type.addMethod(can(chip));
        for (TouchSequence sequence : chip.sequences()) {
            MethodSpec.Builder method = onLink(JavaNames.member(sequence.kind().name()));
            String source = sequence.source().section().isEmpty() ? "" : " " + Doc.cite(sequence.source());
            method.addJavadoc(Doc.of("{@inheritDoc} " + Prose.sentence(sequence.note()) + source)
                    .build());
            sequence.steps().forEach(step -> method.addCode(step(step, chip)));
            type.addMethod(method.build());
        }
    }

    private static MethodSpec can(TouchController chip) {
        MethodSpec.Builder method = override("can")
                .returns(boolean.class)
                .addParameter(ClassName.get(TouchChip.class).nestedClass("Sequence"), "sequence")
                .addParameter(TouchLink.class, "link")
                .addCode("return switch (sequence) {\n$>");
        for (TouchSequence.Kind kind : EnumSet.complementOf(EnumSet.of(TouchSequence.Kind.START))) {
            String condition = chip.sequences().stream()
                    .filter(sequence -> sequence.kind() == kind)
                    .findFirst()
                    .map(sequence -> sequence.needs().stream()
                            .map(line -> "link.drives" + JavaNames.type(line.name()) + "()")
                            .reduce((first, second) -> first + " && " + second)
                            .orElse("true"))
                    .orElse("false");
            method.addCode("case $L -> $L;\n", kind.name(), condition);
        }
        return method.addCode("$<};\n").build();
    }

    private static CodeBlock step(TouchStep step, TouchController chip) {
        if (step instanceof TouchStep.Wait wait) {
            return pause(wait.duration());
        }
        if (step instanceof TouchStep.Write write) {
            return CodeBlock.of(
                    "link.write($L);\n",
                    hex(Stream.concat(Stream.of(write.register().value()), write.bytes().stream())));
        }
        if (step instanceof TouchStep.Read read) {
            return CodeBlock.of("link.unanswered(() -> {\n$>$L$<});\n", read(read, "new byte[" + read.length() + "]"));
        }
        TouchStep.Drive drive = (TouchStep.Drive) step;
        String line = JavaNames.type(drive.line().name());
        return switch (drive.level()) {
            case LOW -> CodeBlock.of("link.set$L(false);\n", line);
            case HIGH -> CodeBlock.of("link.set$L(true);\n", line);
            case ADDRESS ->
                CodeBlock.of(
                        "link.set$L(link.address() == $L);\n",
                        line,
                        Hex.of(chip.addressChoice().orElseThrow().high()));
            case RELEASE -> CodeBlock.of("link.release$L();\n", line);
        };
    }

    private static CodeBlock read(TouchStep.Read read, String into) {
        Optional<String> register = read.register().map(number -> Hex.of(number.value()));
        if (register.isPresent() && !read.stop()) {
            return CodeBlock.of("link.writeThenRead($L, $L);\n", register.get(), into);
        }
        CodeBlock.Builder code = CodeBlock.builder();
        register.ifPresent(number -> code.add("link.write($L);\n", number));
        if (!read.pause().isZero()) {
            code.add(pause(read.pause()));
        }
        return code.add("link.read($L);\n", into).build();
    }

    private static CodeBlock pause(Duration time) {
        return CodeBlock.of(
                "link.waitMicros($L); // $L\n",
                Literals.decimal((time.toNanos() + 999) / 1_000),
                Literals.describe(time));
    }

    private static String hex(Stream<Integer> values) {
        return values.map(Hex::of).collect(Collectors.joining(", "));
    }

    private static MethodSpec.Builder onLink(String name) {
        return override(name).addParameter(TouchLink.class, "link");
    }

    private static MethodSpec.Builder override(String name) {
        return MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(Modifier.PROTECTED);
    }
}
