package dev.panelgen.emit.dcs;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.dcs.DcsChannel;
import dev.panelgen.dcs.Opcode;
import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.FieldEnum;
import dev.panelgen.emit.java.JavaFiles;
import dev.panelgen.emit.java.PartDoc;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.DcsController;
import dev.panelgen.spec.model.Hex;
import javax.lang.model.element.Modifier;

/** Writes a controller's class, which is the same for every module that has the chip. */
public final class ControllerEmitter {
    private ControllerEmitter() {}

    /** {@return the class's file} */
    public static GeneratedFile emit(DcsController controller, String packageName) {
        ControllerNames names = new ControllerNames(controller, packageName);
        TypeSpec.Builder type = TypeSpec.classBuilder(names.type)
                .addJavadoc(classDoc(controller))
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addField(ProtocolConstant.of(controller, names))
                .addField(FieldSpec.builder(DcsChannel.class, "channel", Modifier.PRIVATE, Modifier.FINAL)
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc(Doc.of("Makes the commands of one driver.")
                                .param("channel", "the driver's way to the chip")
                                .build())
                        .addParameter(DcsChannel.class, "channel")
                        .addStatement("this.channel = channel")
                        .build())
                .addType(commandEnum(controller, names));
        for (DcsCommand command : ControllerNames.withMethods(controller)) {
            type.addMethod(CommandMethod.of(command, names));
            ReplyRecord.of(command, names).ifPresent(type::addType);
        }
        for (ControllerNames.NamedField named : names.enums()) {
            Doc doc = Doc.of("The values of " + Prose.javadoc(named.field().name()) + " in "
                            + Prose.javadoc(named.command().name()) + " "
                            + Doc.cite(named.command().source()) + ".")
                    .paragraph(Prose.sentence(named.field().title()));
            type.addType(FieldEnum.of(named.type(), named.field(), doc, named.read()));
        }
        return JavaFiles.of(packageName, type.build(), controller.part());
    }

    private static CodeBlock classDoc(DcsController controller) {
        Doc doc = Doc.of("The commands of the " + PartDoc.title(controller.part()) + ", one method for each.")
                .paragraph(PartDoc.origin(controller.part()))
                .paragraph(
                        "A driver's {@code commands()} gives an instance. Each command waits as long as the chip needs,"
                                + " and the driver sees it: before its next draw it restores the window, the rotation and the"
                                + " pixel format. A value outside its documented range is an {@link IllegalArgumentException},"
                                + " and nothing is sent.");
        return PartDoc.withCaveats(doc, controller.part(), PartDoc.assumptions(controller.timing()))
                .build();
    }

    private static TypeSpec commandEnum(DcsController controller, ControllerNames names) {
        TypeSpec.Builder type = TypeSpec.enumBuilder(names.commandEnum)
                .addJavadoc(Doc.of("The chip's commands and their opcodes.").build())
                .addModifiers(Modifier.PUBLIC)
                .addSuperinterface(Opcode.class);
        for (DcsCommand command : controller.commands()) {
            String permanent = command.permanent() ? " It changes non-volatile memory, and so has no method." : "";
            type.addEnumConstant(
                    JavaNames.constant(command.name()),
                    TypeSpec.anonymousClassBuilder("$L", Hex.of(command.opcode()))
                            .addJavadoc(Doc.of(CommandMethod.summary(command) + permanent)
                                    .build())
                            .build());
        }
        FieldEnum.addNumber(type, TypeName.INT, "code", "the command's first byte", true);
        return type.build();
    }
}
