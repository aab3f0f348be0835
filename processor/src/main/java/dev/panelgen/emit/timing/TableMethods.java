package dev.panelgen.emit.timing;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.panelgen.bus.HostInterface;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.LimitCode;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.LimitTable;
import dev.panelgen.timing.Source;
import dev.panelgen.timing.TimingChecker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** A method for each table, with a line for each row. */
final class TableMethods {
    private TableMethods() {}

    static List<MethodSpec> of(TimingChecker checker) {
        Map<String, Integer> counts = new HashMap<>();
        List<MethodSpec> methods = new ArrayList<>();
        for (LimitTable table : checker.tables()) {
            String subject = table.limits().get(0).measure().toString().replaceFirst("[.-].*", "");
            int count = counts.merge(subject, 1, Integer::sum);
            methods.add(method(subject + "Table" + (count == 1 ? "" : count), table));
        }
        return methods;
    }

    private static MethodSpec method(String name, LimitTable table) {
        Limit first = table.limits().get(0);
        boolean sameInterfaces =
                table.limits().stream().allMatch(limit -> limit.interfaces().equals(first.interfaces()));
        CodeBlock.Builder code =
                CodeBlock.builder().add("return $T.of($L$>$>", LimitTable.class, Literals.constant(table.owner()));
        for (Limit limit : table.limits()) {
            CodeBlock source =
                    limit.source().equals(first.source()) ? CodeBlock.of("source") : Literals.source(limit.source());
            code.add(",\n$L$L", LimitCode.of(limit, source), sameInterfaces ? "" : on(limit.interfaces()));
        }
        code.add(")");
        if (sameInterfaces && !first.interfaces().isEmpty()) {
            code.add("\n$L", on(first.interfaces()));
        }
        return MethodSpec.methodBuilder(name)
                .addJavadoc(Doc.of("{@return the table of "
                                + Prose.javadoc(first.source().toString()) + "}")
                        .build())
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(LimitTable.class)
                .addStatement("$T source = $L", Source.class, Literals.source(first.source()))
                .addCode(code.add(";$<$<\n").build())
                .build();
    }

    private static CodeBlock on(List<HostInterface> interfaces) {
        return interfaces.isEmpty()
                ? CodeBlock.of("")
                : interfaces.stream().map(Literals::constant).collect(CodeBlock.joining(", ", ".on(", ")"));
    }
}
