package dev.panelgen.emit.eve;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.emit.java.Scope;
import dev.panelgen.eve.OptionSet;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.EveCommand;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.EveOption;
import dev.panelgen.spec.model.Hex;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** The class that holds a type of options for each command that has any. */
final class OptionsClass {
    static final String NONE = "NONE";
    private static final String ALL = "COMBINATIONS";

    private OptionsClass() {}

    /** Returns the options that a caller may choose. The others change what must follow the command. */
    static List<EveOption> offered(EveCommand command) {
        return withRole(command, Optional.empty());
    }

    static List<EveOption> withRole(EveCommand command, Optional<EveOption.Role> role) {
        return command.arguments().stream()
                .flatMap(argument -> argument.options().stream())
                .filter(option -> option.role().equals(role))
                .toList();
    }

    static TypeSpec of(EveController controller, ChipNames names) {
        TypeSpec.Builder type = TypeSpec.classBuilder(names.options)
                .addJavadoc(Doc.of("The options of the " + names.chip + "'s coprocessor, with a type for each command."
                                + " Combine them with {@code and}, which allocates nothing.")
                        .paragraph("No option makes text a format: it is always drawn as it is.")
                        .build())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addMethod(Members.noInstances());
        controller.commands().stream()
                .filter(command -> !offered(command).isEmpty())
                .forEach(command -> type.addType(optionSet(command, names.optionsOf(command))));
        return type.build();
    }

    private static TypeSpec optionSet(EveCommand command, ClassName name) {
        ClassName base = ClassName.get(OptionSet.class);
        ClassName combinations = base.nestedClass("Combinations");
        TypeName all = ParameterizedTypeName.get(combinations, name);
        int mask = offered(command).stream().mapToInt(EveOption::bits).reduce(0, (one, other) -> one | other);
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addJavadoc(Doc.of("The options of "
                                + Prose.javadoc(command.heading().name()) + ".")
                        .build())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .superclass(ParameterizedTypeName.get(base, name))
                .addField(FieldSpec.builder(all, ALL, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .initializer("new $T<>($L, $T::new)", combinations, Hex.of(mask), name)
                        .build())
                .addField(option(name, NONE, Doc.of("No option."), 0));
        Scope scope = new Scope(ALL, NONE);
        for (EveOption option : offered(command)) {
            String constant = scope.claim(JavaNames.constant(option.heading().words()));
            type.addField(option(name, constant, Members.doc(option.heading()), option.bits()));
        }
        return type.addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(all, "all")
                        .addParameter(int.class, "bits")
                        .addStatement("super(all, bits)")
                        .build())
                .build();
    }

    private static FieldSpec option(ClassName type, String name, Doc doc, int bits) {
        return Members.constant(type, name, doc, CodeBlock.of("$L.of($L)", ALL, bits), Modifier.PUBLIC);
    }
}
