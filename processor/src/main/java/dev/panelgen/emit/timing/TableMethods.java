package dev.panelgen.emit.timing;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.panelgen.bus.HostInterface;
import dev.panelgen.emit.java.LimitCode;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.emit.java.Scope;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.LimitTable;
import dev.panelgen.timing.Source;
import dev.panelgen.timing.TimingChecker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** A method for each table, with a line for each row. */
final class TableMethods {
    private TableMethods() {}

    static List<MethodSpec> of(TimingChecker checker) {
        List<String> topics = checker.tables().stream().map(TableMethods::topic).toList();
        Scope names = new Scope();
        Map<String, Integer> parts = new HashMap<>();
        List<MethodSpec> methods = new ArrayList<>();
        for (LimitTable table : checker.tables()) {
            String topic = topic(table);
            String section = table.limits().get(0).source().section();
            String name = Collections.frequency(topics, topic) == 1 || section.isEmpty()
                    ? JavaNames.member(topic + " table")
                    : section.matches("[0-9.]+")
                            ? JavaNames.member(topic + " table") + section.replace('.', '_')
                            : JavaNames.member(topic + " " + section);
            int part = parts.merge(name, 1, Integer::sum);
            methods.add(method(names.claim(part == 1 ? name : name + "Part" + part), table));
        }
        return methods;
    }

    /** Returns whose table it is, unless the module's, and what most of its rows are about. */
    private static String topic(LimitTable table) {
        List<String> subjects = table.limits().stream()
                .map(Limit::measure)
                .map(measure -> measure.isVideo() ? "video" : measure.toString().replaceFirst("[.-].*", ""))
                .toList();
        String subject = Collections.max(subjects, Comparator.comparing(it -> Collections.frequency(subjects, it)));
        return table.owner() == LimitTable.Owner.MODULE
                ? subject
                : table.owner().name().toLowerCase(Locale.ROOT) + " " + subject;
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
