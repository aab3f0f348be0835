package dev.panelgen.emit.eve;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.FieldEnum;
import dev.panelgen.emit.java.PartDoc;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.EveConstants;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.shape.Shapes;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The class that bears a controller's name: its memory map, and an enum for each set of constants. */
final class ConstantsClass {
    private ConstantsClass() {}

    static TypeSpec of(EveController controller, ChipNames names) {
        Doc doc = Doc.of("The memory map and the constants of the " + PartDoc.title(controller.part()) + ".")
                .paragraph(PartDoc.origin(controller.part()));
        TypeSpec.Builder type = TypeSpec.classBuilder(names.constants)
                .addJavadoc(PartDoc.withCaveats(doc, controller.part(), assumptions(controller))
                        .build())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addMethod(Members.noInstances());
        for (EveController.Region region : controller.memory()) {
            type.addField(Members.constant(
                    TypeName.INT,
                    names.constantOf(region),
                    Members.doc(region.heading()).paragraph("This is the address of its " + region.bytes() + " bytes."),
                    CodeBlock.of("$L", Hex.of(region.start())),
                    Modifier.PUBLIC));
        }
        controller.constants().forEach(set -> type.addType(enumOf(set, names)));
        return type.build();
    }

    private static List<String> assumptions(EveController controller) {
        List<String> items = new ArrayList<>(PartDoc.assumptions(controller.timing()));
        for (EveController.DriverValue value : controller.driverValues()) {
            if (value.fact().isAssumed()) {
                items.add(Prose.javadoc(Shapes.idOf(value.role()) + " is " + value.written() + ": "
                        + value.fact().assumption() + "."));
            }
        }
        return items;
    }

    private static TypeSpec enumOf(EveConstants set, ChipNames names) {
        TypeSpec.Builder type = TypeSpec.enumBuilder(names.enumOf(set))
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc(Members.remarks(
                                Doc.of(Prose.sentence(
                                        set.heading().title().isEmpty()
                                                ? set.heading().name()
                                                : set.heading().title())),
                                set.heading())
                        .build());
        for (EveConstants.Value value : set.values()) {
            String number = value.value() > 0xFF || set.areInterrupts() ? Hex.of(value.value()) : "" + value.value();
            String summary = value.title().isEmpty() ? value.name() + " = " + number : value.title();
            type.addEnumConstant(
                    JavaNames.constant(value.name()),
                    TypeSpec.anonymousClassBuilder("$L", number)
                            .addJavadoc(Doc.of(Prose.sentence(summary)).build())
                            .build());
        }
        FieldEnum.addNumber(type, TypeName.INT, "value", "the number that the chip knows it by", false);
        return type.build();
    }
}
