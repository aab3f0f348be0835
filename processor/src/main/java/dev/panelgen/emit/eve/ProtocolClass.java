package dev.panelgen.emit.eve;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.eve.EveProtocol;
import dev.panelgen.eve.EveRegister;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.EveCommand;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.EveWord;
import dev.panelgen.spec.model.Hex;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** The class that holds a controller's addresses, and hands the engine what it needs. It is not public. */
final class ProtocolClass {
    private ProtocolClass() {}

    static TypeSpec of(EveController controller, ChipNames names) {
        TypeSpec.Builder type = TypeSpec.classBuilder(names.protocol)
                .addJavadoc(Doc.of("Where the " + names.chip + "'s registers are, and what the engine needs to know.")
                        .build())
                .addModifiers(Modifier.FINAL)
                .addMethod(Members.noInstances());
        for (ChipRegister register : controller.registers()) {
            String title = Prose.sentence(register.heading().title());
            type.addField(Members.constant(
                    ClassName.get(EveRegister.class),
                    names.constantOf(register),
                    Doc.of(title.isEmpty() ? Prose.sentence(register.name()) : title),
                    CodeBlock.of(
                            "new $T($S, $L, $L)",
                            EveRegister.class,
                            register.name(),
                            Hex.of(register.address()),
                            register.whole().width())));
        }
        return type.addField(Members.constant(
                        ClassName.get(EveProtocol.class),
                        ChipNames.PROTOCOL,
                        Doc.of("The registers, words, commands and numbers that the engine uses itself."),
                        protocol(controller, names)))
                .build();
    }

    private static CodeBlock protocol(EveController controller, ChipNames names) {
        CodeBlock.Builder code = CodeBlock.builder().add("$T.builder()\n$>$>", EveProtocol.class);
        for (EveProtocol.Register role : EveProtocol.Register.values()) {
            code.add(".register($L, $L)\n", Literals.constant(role), names.constantOf(controller.register(role)));
        }
        for (EveWord word : controller.words()) {
            String masks = word.fields().stream()
                    .map(field -> ", " + Hex.of(field.field().mask()))
                    .collect(Collectors.joining());
            word.role()
                    .ifPresent(role ->
                            code.add(".word($L, $L$L)\n", Literals.constant(role), Members.word(word.opcode()), masks));
        }
        for (EveCommand command : controller.commands()) {
            command.role()
                    .ifPresent(role ->
                            code.add(".command($L, $L)\n", Literals.constant(role), Members.word(command.word())));
        }
        for (EveController.DriverValue value : controller.driverValues()) {
            String literal = value.written().matches("\\d+|.*\\.(bytes|min|max)|.* m?s")
                    ? Long.toString(value.fact().value())
                    : Hex.of(value.fact().value());
            String comment = StepLines.comment(
                    value.written().equals(literal) ? "" : value.written(),
                    StepLines.assumed(value.fact().assumption()));
            code.add(".constant($L, $L)$L\n", Literals.constant(value.role()), literal, comment);
        }
        return code.add(".build()$<$<").build();
    }
}
