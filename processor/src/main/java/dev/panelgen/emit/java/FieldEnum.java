package dev.panelgen.emit.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.NamedValue;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** The enum of a field's named values. */
public final class FieldEnum {
    private FieldEnum() {}

    /** {@return the primitive type that holds every value of a field} */
    public static TypeName numberType(Field field) {
        return field.width() < 32 ? TypeName.INT : TypeName.LONG;
    }

    /** {@return the enum, with a private {@code of} that finds a constant by number if the field is ever read} */
    public static TypeSpec of(ClassName name, Field field, Doc doc, boolean read) {
        TypeName number = numberType(field);
        TypeSpec.Builder type =
                TypeSpec.enumBuilder(name).addModifiers(Modifier.PUBLIC).addJavadoc(doc.build());
        for (NamedValue value : field.values()) {
            String summary =
                    Prose.javadoc(field.name()) + " = " + value.value() + ": " + Prose.javadoc(value.name()) + ".";
            type.addEnumConstant(
                    JavaNames.constant(value.name()),
                    TypeSpec.anonymousClassBuilder("$L", Literals.decimal(value.value()))
                            .addJavadoc(Doc.of(summary).build())
                            .build());
        }
        addNumber(type, number, "value", "the field's value", false);
        if (read) {
            TypeName answer = ParameterizedTypeName.get(ClassName.get(Optional.class), name);
            // In lower case, so that no constant can have its name.
            type.addField(FieldSpec.builder(
                            ParameterizedTypeName.get(ClassName.get(List.class), answer),
                            "answers",
                            Modifier.PRIVATE,
                            Modifier.STATIC,
                            Modifier.FINAL)
                    .addJavadoc(Doc.of("Made once, so that a read allocates nothing.")
                            .build())
                    .initializer("$T.stream(values()).map($T::of).toList()", Arrays.class, Optional.class)
                    .build());
            type.addMethod(MethodSpec.methodBuilder("of")
                    .addJavadoc(Doc.of("{@return the constant for a value, unless that is reserved}")
                            .param("value", "the field's value")
                            .build())
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                    .returns(answer)
                    .addParameter(number, "value")
                    .beginControlFlow("for (int i = 0; i < answers.size(); i++)")
                    .beginControlFlow("if (answers.get(i).orElseThrow().value == value)")
                    .addStatement("return answers.get(i)")
                    .endControlFlow()
                    .endControlFlow()
                    .addStatement("return $T.empty()", Optional.class)
                    .build());
        }
        return type.build();
    }

    /** Gives an enum a number for each constant: the field, the constructor and the accessor. */
    public static void addNumber(
            TypeSpec.Builder type, TypeName number, String name, String meaning, boolean inherited) {
        MethodSpec.Builder accessor = MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PUBLIC)
                .returns(number)
                .addStatement("return $N", name);
        if (inherited) {
            accessor.addAnnotation(Override.class);
        } else {
            accessor.addJavadoc(Doc.of("{@return " + meaning + "}").build());
        }
        type.addField(FieldSpec.builder(number, name, Modifier.PRIVATE, Modifier.FINAL)
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(number, name)
                        .addStatement("this.$1N = $1N", name)
                        .build())
                .addMethod(accessor.build());
    }
}
