package dev.panelgen.emit.eve;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.EveArgument;
import dev.panelgen.spec.model.EveCommand;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** What a command's method returns: the frame if it has no result, its one result, or a record of several. */
final class Results {
    private final EveCommand command;
    private final List<EveArgument> all;
    private final ClassName frame;
    private final ClassName record;

    Results(EveCommand command, ClassName frame) {
        this.command = command;
        this.frame = frame;
        all = command.results();
        record = frame.nestedClass(JavaNames.type(command.heading().words()) + "Result");
    }

    TypeName type() {
        return all.isEmpty() ? frame : all.size() == 1 ? typeOf(all.get(0)) : record;
    }

    String description() {
        return all.isEmpty() ? FrameClass.RETURNS : all.size() == 1 ? Parameter.titleOf(all.get(0)) : "the results";
    }

    /** Returns the statements that end the command. */
    CodeBlock ending() {
        CodeBlock.Builder code = CodeBlock.builder();
        if (all.isEmpty()) {
            code.addStatement("return endCommand()");
        } else if (all.size() == 1) {
            code.addStatement("return $L", value("endWithResults(1)", 0));
        } else {
            String values = IntStream.range(0, all.size())
                    .mapToObj(index -> value("results", index))
                    .collect(Collectors.joining(", "));
            code.addStatement("int[] results = endWithResults($L)", all.size())
                    .addStatement("return new $T($L)", record, values);
        }
        return code.build();
    }

    Optional<TypeSpec> record() {
        if (all.size() < 2) {
            return Optional.empty();
        }
        Doc doc = Doc.of("The results of " + Prose.javadoc(command.heading().name()) + ".");
        MethodSpec.Builder components = MethodSpec.constructorBuilder();
        for (EveArgument result : all) {
            String name = JavaNames.member(result.name());
            components.addParameter(typeOf(result), name);
            doc.param(name, Parameter.titleOf(result));
        }
        return Optional.of(TypeSpec.recordBuilder(record)
                .addJavadoc(doc.build())
                .addModifiers(Modifier.PUBLIC)
                .recordConstructor(components.build())
                .build());
    }

    private String value(String array, int index) {
        return array + "[" + index + "]" + (typeOf(all.get(index)).equals(TypeName.BOOLEAN) ? " != 0" : "");
    }

    private static TypeName typeOf(EveArgument result) {
        return result.meaning() == EveArgument.Meaning.FLAG ? TypeName.BOOLEAN : TypeName.INT;
    }
}
