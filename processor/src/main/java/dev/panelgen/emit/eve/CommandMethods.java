package dev.panelgen.emit.eve;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.emit.java.Scope;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.EveArgument;
import dev.panelgen.spec.model.EveCommand;
import dev.panelgen.spec.model.EveConstants;
import dev.panelgen.spec.model.EveOption;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Heading;
import dev.panelgen.spec.model.Hex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** The methods of one coprocessor command: its encoding, and overloads that leave the options out. */
final class CommandMethods {
    private final EveCommand command;
    private final Heading heading;
    private final ChipNames names;
    private final Results results;

    CommandMethods(EveCommand command, ChipNames names) {
        this.command = command;
        this.names = names;
        heading = command.heading();
        results = new Results(command, names.frame);
    }

    void addTo(TypeSpec.Builder frame, Scope methods) {
        addVariant(frame, methods.claim(JavaNames.member(heading.words())), Optional.empty());
        for (EveOption source : OptionsClass.withRole(command, Optional.of(EveOption.Role.DATA_SOURCE))) {
            String words = heading.words() + " from " + source.heading().words();
            addVariant(frame, methods.claim(JavaNames.member(words)), Optional.of(source));
        }
        results.record().ifPresent(frame::addType);
    }

    private void addVariant(TypeSpec.Builder frame, String name, Optional<EveOption> source) {
        for (Function<EveArgument, EveConstants> sets : Parameter.overloads(command.arguments())) {
            Variant variant = new Variant(name, source, sets);
            List<Parameter> optional = new ArrayList<>(variant.defaults.keySet());
            for (int given = 0; given < optional.size(); given++) {
                frame.addMethod(variant.without(optional.subList(given, optional.size())));
            }
            frame.addMethod(variant.full());
        }
    }

    /** The command with one source of data, and one set of constants for each choice. */
    private final class Variant {
        private final String name;
        private final Optional<EveOption> source;
        private final Scope scope = new Scope("check", "data", "results", "text", "keys", "first", "second");
        private final Map<EveArgument, String> javaNames = new LinkedHashMap<>();
        private final List<Parameter> parameters = new ArrayList<>();
        private final Map<Parameter, CodeBlock> defaults = new LinkedHashMap<>();
        private final CodeBlock.Builder body = CodeBlock.builder();
        private String dataDoc = "the bytes that follow the command";

        Variant(String name, Optional<EveOption> source, Function<EveArgument, EveConstants> sets) {
            this.name = name;
            this.source = source;
            body.addStatement("putCommand($L)", Members.word(command.word()));
            if (command.writesMemory()) {
                body.addStatement("noteMemoryWrite()");
            }
            if (command.swaps()) {
                body.addStatement("noteSwap()");
            }
            command.arguments().forEach(it -> javaNames.put(it, scope.claim(JavaNames.member(it.name()))));
            for (EveArgument argument : command.arguments()) {
                body.addStatement("put$L($L)", argument.field().width(), bits(argument, sets));
            }
            command.tail().filter(tail -> source.isEmpty()).ifPresent(this::addTail);
            body.add(results.ending());
        }

        private CodeBlock bits(EveArgument argument, Function<EveArgument, EveConstants> sets) {
            String own = Objects.requireNonNull(javaNames.get(argument));
            return switch (argument.meaning()) {
                case OPTIONS -> options(argument, own);
                case LENGTH -> length(argument);
                case CHOICE -> take(Parameter.choice(argument, sets.apply(argument), own, names));
                case NUMBER, FLAG, ANGLE, RGB -> take(Parameter.of(heading, argument, own));
                case PRECISION -> throw new IllegalArgumentException("only a word has a precision bit");
            };
        }

        private CodeBlock take(Parameter parameter) {
            parameters.add(parameter);
            return parameter.bits();
        }

        private CodeBlock length(EveArgument argument) {
            if (argument.multipleOf() > 1) {
                dataDoc += ", a multiple of " + argument.multipleOf() + " in number";
            }
            return source.isPresent()
                    ? CodeBlock.of("0")
                    : Parameter.of(heading, argument, "data.length").bits();
        }

        private CodeBlock options(EveArgument argument, String own) {
            List<CodeBlock> terms = new ArrayList<>();
            source.ifPresent(option -> terms.add(CodeBlock.of("$L", Hex.of(option.bits()))));
            if (!OptionsClass.offered(command).isEmpty()) {
                ClassName type = names.optionsOf(command);
                Parameter options = new Parameter(type, own, "its options", CodeBlock.of("$L.bits()", own));
                defaults.put(options, CodeBlock.of("$T.$L", type, OptionsClass.NONE));
                terms.add(take(options));
            }
            for (EveOption sign : OptionsClass.withRole(command, Optional.of(EveOption.Role.SIGN))) {
                command.arguments().stream()
                        .filter(it -> it.signed() && it.meaning() == EveArgument.Meaning.NUMBER)
                        .reduce((earlier, later) -> later)
                        .ifPresent(it ->
                                terms.add(CodeBlock.of("($L < 0 ? $L : 0)", javaNames.get(it), Hex.of(sign.bits()))));
            }
            for (Field field : argument.packed()) {
                Parameter packed =
                        Parameter.of(heading, Parameter.plain(field), scope.claim(JavaNames.member(field.name())));
                parameters.add(packed);
                defaults.put(packed, CodeBlock.of("$L", field.min()));
                terms.add(packed.shifted(field.low()));
            }
            return terms.isEmpty() ? CodeBlock.of("0") : CodeBlock.join(terms, " | ");
        }

        private void addTail(EveCommand.Tail tail) {
            body.addStatement(
                    switch (tail) {
                        case TEXT -> CodeBlock.of("putString($L)", text("text", "the text, which is drawn as it is"));
                        case ASCII ->
                            CodeBlock.of(
                                    "putString(check.ascii($S, $L))",
                                    heading.name() + " keys",
                                    text("keys", "one ASCII character for each key"));
                        case LABELS ->
                            CodeBlock.of(
                                    "putLabels($L, $L)",
                                    text("first", "the first label"),
                                    text("second", "the second label"));
                        case DATA ->
                            CodeBlock.of(
                                    "putData($L)",
                                    take(new Parameter(
                                            TypeName.get(byte[].class), "data", dataDoc, CodeBlock.of("data"))));
                    });
        }

        private CodeBlock text(String own, String doc) {
            return take(new Parameter(ClassName.get(CharSequence.class), own, doc, CodeBlock.of("$L", own)));
        }

        MethodSpec full() {
            return signature(parameters).addCode(body.build()).build();
        }

        MethodSpec without(List<Parameter> omitted) {
            List<String> left = omitted.stream().map(Parameter::name).toList();
            List<CodeBlock> arguments = parameters.stream()
                    .map(it -> left.contains(it.name())
                            ? Objects.requireNonNull(defaults.get(it))
                            : CodeBlock.of("$L", it.name()))
                    .toList();
            return signature(parameters.stream()
                            .filter(it -> !left.contains(it.name()))
                            .toList())
                    .addStatement("return $L($L)", name, CodeBlock.join(arguments, ", "))
                    .build();
        }

        private MethodSpec.Builder signature(List<Parameter> taken) {
            MethodSpec.Builder method =
                    MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC).returns(results.type());
            Doc doc = Members.doc(heading);
            source.ifPresent(option -> doc.paragraph("It sets "
                    + Prose.javadoc(option.heading().name()) + ". "
                    + Prose.sentence(option.heading().title())));
            taken.forEach(parameter -> parameter.addTo(method, doc));
            return method.addJavadoc(doc.returns(results.description()).build());
        }
    }
}
