package dev.panelgen.emit.dcs;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.emit.java.Scope;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Layout;
import dev.panelgen.spec.model.NamedValue;
import dev.panelgen.spec.model.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** The record of a read command's reply, with a component for each field. */
final class ReplyRecord {
    private ReplyRecord() {}

    static Optional<TypeSpec> of(DcsCommand command, ControllerNames names) {
        if (!(names.replyType(command) instanceof ClassName name && command.reply() instanceof Layout.Words layout)) {
            return Optional.empty();
        }
        Doc doc = Doc.of("The reply to " + Prose.javadoc(command.name()) + " " + Doc.cite(command.source()) + ".");
        MethodSpec.Builder components = MethodSpec.constructorBuilder();
        MethodSpec.Builder decoder = MethodSpec.methodBuilder("of")
                .addJavadoc(Doc.of("{@return the fields of a reply}")
                        .param("bytes", "the reply")
                        .build())
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(name)
                .addParameter(ControllerNames.INT_ARRAY, "bytes");
        Scope scope = new Scope();
        List<CodeBlock> arguments = new ArrayList<>();
        int first = 0;
        for (Word word : layout.words()) {
            String value = word.fields().isEmpty() ? "" : join(word, first, decoder);
            first += word.bytes();
            for (Field field : word.fields()) {
                String component = scope.claim(JavaNames.member(field.name()));
                TypeName type = names.typeOf(field);
                boolean optional = hasReservedValues(field);
                doc.param(component, CommandMethod.describe(field) + (optional ? "; empty for a reserved value" : ""));
                components.addParameter(
                        optional ? ParameterizedTypeName.get(ClassName.get(Optional.class), type) : type, component);
                arguments.add(extract(field, type, word, value));
            }
        }
        decoder.addStatement(
                "return new $T($L$L)", name, arguments.size() > 1 ? "\n" : "", CodeBlock.join(arguments, ",\n"));
        return Optional.of(TypeSpec.recordBuilder(name)
                .addJavadoc(doc.build())
                .addModifiers(Modifier.PUBLIC)
                .recordConstructor(components.build())
                .addMethod(decoder.build())
                .build());
    }

    /** Returns an expression for a word, which is a local variable if the word has several bytes. */
    private static String join(Word word, int first, MethodSpec.Builder decoder) {
        if (word.bytes() == 1) {
            return "bytes[" + first + "]";
        }
        List<String> terms = new ArrayList<>();
        for (int i = 0; i < word.bytes(); i++) {
            int shift = 8 * (word.bytes() - 1 - i);
            terms.add(
                    (shift == 24 ? "(long) " : "") + "bytes[" + (first + i) + "]" + (shift == 0 ? "" : " << " + shift));
        }
        String name = "word" + (first + 1);
        decoder.addStatement(
                "$T $L = $L", word.bytes() == 4 ? TypeName.LONG : TypeName.INT, name, String.join(" | ", terms));
        return name;
    }

    private static CodeBlock extract(Field field, TypeName type, Word word, String value) {
        if (type.equals(TypeName.BOOLEAN)) {
            return CodeBlock.of("($L & $L) != 0", value, Literals.hex(field.mask()));
        }
        String bits = field.low() == 0 ? value : value + " >> " + field.low();
        if (field.high() < 8 * word.bytes() - 1) {
            bits += " & " + Literals.hex(field.mask() >> field.low());
        }
        if (word.bytes() == 4 && field.width() < 32) {
            bits = "(int) (" + bits + ")";
        }
        return type.isPrimitive()
                ? CodeBlock.of("$L", bits)
                : CodeBlock.of("$T.of($L)$L", type, bits, hasReservedValues(field) ? "" : ".orElseThrow()");
    }

    private static boolean hasReservedValues(Field field) {
        long named = field.values().stream().map(NamedValue::value).distinct().count();
        return named > 0 && named < 1L << field.width();
    }
}
