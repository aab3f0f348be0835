package dev.panelgen.emit.touch;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.bus.InputPin;
import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.FieldEnum;
import dev.panelgen.emit.java.JavaFiles;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.emit.java.PartDoc;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.TouchController;
import dev.panelgen.spec.model.TouchField;
import dev.panelgen.touch.TouchChip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Writes a touch chip's class, which is the same for every module that has the chip. */
public final class ChipEmitter {
    private ChipEmitter() {}

    /** {@return the chip's file} */
    public static GeneratedFile emit(TouchController chip, String packageName) {
        ClassName name = ClassName.get(packageName, JavaNames.part(chip.part().name()));
        List<String> assumptions =
                new ArrayList<>(chip.assumptions().stream().map(Prose::sentence).toList());
        assumptions.addAll(PartDoc.assumptions(chip.timing()));
        Doc doc = Doc.of("The protocol of the " + PartDoc.title(chip.part()) + " touch chip.")
                .paragraph(PartDoc.origin(chip.part()))
                .paragraph("A driver's {@code touch} method uses this class. It also decodes a report without a bus:")
                .example(
                        "var chip = new " + name.simpleName() + "();",
                        "TouchReport report = chip.newReport();",
                        "chip.decode(bytes, report);");
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addJavadoc(PartDoc.withCaveats(doc, chip.part(), assumptions).build())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(TouchChip.class)
                .addField(constant("REPORT_LENGTH", chip.report().read().length(), "The bytes of a report", chip))
                .addField(constant("POINTS", chip.points(), "The point records of a report", chip))
                .addMethod(constructor(chip))
                .addMethods(DecoderMethods.of(chip));
        SequenceMethods.addTo(type, chip);
        chip.report()
                .field(TouchField.Role.GESTURE)
                .filter(field -> !field.values().isEmpty())
                .ifPresent(field -> type.addType(gestures(name.nestedClass("Gesture"), field)));
        return JavaFiles.of(packageName, type.build(), chip.part());
    }

    private static FieldSpec constant(String name, int value, String what, TouchController chip) {
        return FieldSpec.builder(int.class, name, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc(Doc.of(what + " " + Doc.cite(chip.report().source()) + ".")
                        .build())
                .initializer("$L", value)
                .build();
    }

    private static MethodSpec constructor(TouchController chip) {
        InputPin.Edge edge = switch (chip.trigger()) {
            case FALLING, LOW -> InputPin.Edge.FALLING;
            case RISING, HIGH -> InputPin.Edge.RISING;
        };
        return MethodSpec.constructorBuilder()
                .addJavadoc(Doc.of("Makes the protocol, which holds no state.").build())
                .addModifiers(Modifier.PUBLIC)
                .addStatement(
                        "super(/* registerBytes= */ $L, REPORT_LENGTH, POINTS, $L)",
                        chip.registerBytes(),
                        Literals.constant(edge))
                .build();
    }

    private static TypeSpec gestures(ClassName name, TouchField field) {
        TypeSpec.Builder type = TypeSpec.enumBuilder(name)
                .addJavadoc(Doc.of("The known values of " + Prose.javadoc(field.name()) + ".")
                        .build())
                .addModifiers(Modifier.PUBLIC);
        for (TouchField.Gesture gesture : field.values()) {
            type.addEnumConstant(
                    JavaNames.constant(gesture.name()),
                    TypeSpec.anonymousClassBuilder("$L", Hex.of(gesture.code()))
                            .addJavadoc(Doc.of(Prose.sentence(gesture.name())).build())
                            .build());
        }
        FieldEnum.addNumber(type, TypeName.INT, "code", "the code that the chip reports", false);
        return type.addMethod(MethodSpec.methodBuilder("of")
                        .addJavadoc(Doc.of("Names a code.")
                                .param("code", "what a listener was given")
                                .returns("the gesture, if the code is a known one")
                                .build())
                        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                        .returns(ParameterizedTypeName.get(ClassName.get(Optional.class), name))
                        .addParameter(int.class, "code")
                        .addStatement(
                                "return $T.stream(values()).filter(gesture -> gesture.code == code).findFirst()",
                                Arrays.class)
                        .build())
                .build();
    }
}
