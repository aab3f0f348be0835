package dev.panelgen.emit.eve;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.emit.java.Scope;
import dev.panelgen.eve.EveProtocol;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.EveArgument;
import dev.panelgen.spec.model.EveConstants;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.EveWord;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.Located;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** The methods of one display-list word. */
final class WordMethods {
    private final EveWord word;
    private final Optional<EveWord> high;
    private final Optional<EveWord> continued;
    private final ChipNames names;

    WordMethods(EveWord word, EveController controller, ChipNames names) {
        this.word = word;
        this.names = names;
        high = controller.words().stream()
                .filter(other -> continues(other, word))
                .findFirst();
        continued = controller.words().stream()
                .filter(other -> continues(word, other))
                .findFirst();
    }

    private static boolean continues(EveWord high, EveWord low) {
        return low.continuedIn()
                .map(Located::value)
                .equals(Optional.of(high.heading().name()));
    }

    List<MethodSpec> named(String name) {
        if (word.role().equals(Optional.of(EveProtocol.Word.VERTEX2F))) {
            return List.of(vertex(name));
        }
        List<MethodSpec> methods = new ArrayList<>();
        if (word.role().equals(Optional.of(EveProtocol.Word.CLEAR))) {
            methods.add(clearAll(name));
        }
        Parameter.overloads(word.fields()).forEach(sets -> methods.add(method(name, sets)));
        return methods;
    }

    /** Nearly every frame starts with this. */
    private MethodSpec clearAll(String name) {
        long bits = word.fields().stream().mapToLong(it -> it.field().mask()).reduce(0, (one, other) -> one | other);
        List<CodeBlock> terms = opcode(word);
        terms.add(CodeBlock.of("$L", Hex.of(bits)));
        return start(name)
                .addJavadoc(Members.doc(word.heading())
                        .paragraph("It clears colours, stencil and tags together.")
                        .returns(FrameClass.RETURNS)
                        .build())
                .addStatement("return putWord($L)", joined(terms))
                .build();
    }

    /** The unit of a vertex is set by another word, which the base class keeps track of. */
    private MethodSpec vertex(String name) {
        return start(name)
                .addJavadoc(Members.doc(word.heading())
                        .paragraph(
                                "It is the same as {@link #vertex}: it takes pixels, whichever vertex format is set.")
                        .param("x", "its column")
                        .param("y", "its row")
                        .returns(FrameClass.RETURNS)
                        .build())
                .addParameter(double.class, "x")
                .addParameter(double.class, "y")
                .addStatement("return vertex(x, y)")
                .build();
    }

    private MethodSpec method(String name, Function<EveArgument, EveConstants> sets) {
        MethodSpec.Builder method = start(name);
        Doc doc = Members.doc(word.heading());
        high.ifPresent(it -> doc.paragraph("It also sends " + printed(it) + ", with the high bits."));
        continued.ifPresent(it -> doc.paragraph("The method for " + printed(it) + " sends this word itself."));
        Scope scope = new Scope("check", "low", "high");
        List<CodeBlock> terms = opcode(word);
        List<CodeBlock> highTerms = high.map(WordMethods::opcode).orElseGet(ArrayList::new);
        Optional<EveArgument> precision = word.fields().stream()
                .filter(it -> it.meaning() == EveArgument.Meaning.PRECISION)
                .findFirst();
        for (EveArgument argument : word.fields()) {
            if (argument.meaning() == EveArgument.Meaning.PRECISION) {
                continue;
            }
            Field field = argument.field();
            String parameterName = scope.claim(JavaNames.member(argument.name()));
            Optional<Field> above =
                    high.flatMap(it -> it.field(argument.name())).map(EveArgument::field);
            Parameter parameter = argument.meaning() == EveArgument.Meaning.CHOICE
                    ? Parameter.choice(argument, sets.apply(argument), parameterName, names)
                    : Parameter.of(
                            word.heading(), above.map(it -> widened(field, it)).orElse(argument), parameterName);
            if (precision.isPresent() && argument.fractionBits() > 0) {
                EveArgument bit = precision.get();
                String flag = scope.claim(JavaNames.member(bit.name()));
                method.addStatement(
                        "boolean $L = check.isFiner($L, $L, $L, $L)",
                        flag,
                        parameterName,
                        field.width(),
                        argument.fractionBits(),
                        bit.fractionBits());
                terms.add(CodeBlock.of("($L ? $L : 0)", flag, Hex.of(bit.field().mask())));
                parameter =
                        Parameter.ofTwoPrecisions(word.heading(), argument, parameterName, flag, bit.fractionBits());
            }
            parameter.addTo(method, doc);
            // A negative number that was only checked still has its sign in the bits above the field.
            boolean overflows = above.isPresent() || (field.min() < 0 && argument.isNarrowed());
            terms.add(
                    overflows
                            ? shift(
                                    CodeBlock.of("($L & $L)", parameter.bits(), Hex.of(field.mask() >>> field.low())),
                                    field)
                            : parameter.shifted(field.low()));
            above.ifPresent(it -> highTerms.add(shift(CodeBlock.of("($L >> $L)", parameterName, field.width()), it)));
        }
        if (high.isPresent()) {
            method.addStatement("putWord($L)", joined(terms)).addStatement("return putWord($L)", joined(highTerms));
        } else {
            method.addStatement("return putWord($L)", joined(terms));
        }
        return method.addJavadoc(doc.returns(FrameClass.RETURNS).build()).build();
    }

    private static EveArgument widened(Field low, Field above) {
        int width = low.width() + above.width();
        return Parameter.plain(new Field(
                low.name(), low.title(), width - 1, 0, List.of(), 0, (1L << width) - 1, low.role(), low.position()));
    }

    private static CodeBlock shift(CodeBlock bits, Field field) {
        return field.low() == 0 ? bits : CodeBlock.of("$L << $L", bits, field.low());
    }

    private static List<CodeBlock> opcode(EveWord of) {
        return new ArrayList<>(List.of(CodeBlock.of("$L", Members.word(of.opcode()))));
    }

    private static CodeBlock joined(List<CodeBlock> terms) {
        return CodeBlock.join(terms, terms.size() > 2 ? "\n| " : " | ");
    }

    private static String printed(EveWord other) {
        return Prose.javadoc(other.heading().name());
    }

    private MethodSpec.Builder start(String name) {
        return MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC).returns(names.frame);
    }
}
