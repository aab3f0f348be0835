package dev.panelgen.emit.eve;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.spec.model.EveArgument;
import dev.panelgen.spec.model.EveConstants;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Heading;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.units.Rational;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A field or argument as a caller sees it.
 *
 * @param type its Java type
 * @param name its Java name
 * @param doc its description, as Javadoc
 * @param bits the expression that checks it and gives its bits, from bit 0 up
 */
record Parameter(TypeName type, String name, String doc, CodeBlock bits) {
    /** Takes a number, flag or angle. Errors call it by the owner's printed name and its own. */
    static Parameter of(Heading owner, EveArgument argument, String name) {
        String label = owner.name() + " " + argument.name();
        String title = titleOf(argument);
        Field field = argument.field();
        if (argument.meaning() == EveArgument.Meaning.FLAG) {
            return new Parameter(TypeName.BOOLEAN, name, title, CodeBlock.of("($L ? 1 : 0)", name));
        } else if (argument.meaning() == EveArgument.Meaning.ANGLE) {
            return new Parameter(
                    TypeName.DOUBLE, name, title + ", in degrees", CodeBlock.of("check.angle($S, $L)", label, name));
        } else if (argument.meaning() == EveArgument.Meaning.RGB) {
            return new Parameter(
                    TypeName.INT,
                    name,
                    title + "; the top byte is ignored",
                    CodeBlock.of("check.withoutAlpha($L)", name));
        }
        String check = argument.signed() ? "signed" : "unsigned";
        int fraction = argument.fractionBits();
        if (fraction > 0) {
            return new Parameter(
                    TypeName.DOUBLE,
                    name,
                    title + ", " + fixedRange(field, fraction),
                    CodeBlock.of("check.$LFixed($S, $L, $L, $L)", check, label, name, field.width(), fraction));
        }
        boolean anyInt = field.width() == 32 && !argument.isNarrowed();
        long most = Math.min(field.max(), Integer.MAX_VALUE);
        CodeBlock bits = CodeBlock.of("$L", name);
        if (argument.multipleOf() > 1) {
            bits = CodeBlock.of("check.aligned($S, $L, $L)", label, bits, argument.multipleOf());
        }
        if (argument.isNarrowed()) {
            bits = CodeBlock.of("check.within($S, $L, $L, $L)", label, bits, field.min(), Members.number(most));
        } else if (!anyInt) {
            bits = CodeBlock.of("check.$L($S, $L, $L)", check, label, bits, field.width());
        }
        String doc = title
                + (anyInt ? "" : ", " + Members.range(field.min(), most))
                + (argument.multipleOf() > 1 ? ", a multiple of " + argument.multipleOf() : "");
        return new Parameter(TypeName.INT, name, doc, bits);
    }

    /** Takes a signed number that has more fraction bits where the local variable {@code flag} is true. */
    static Parameter ofTwoPrecisions(Heading owner, EveArgument argument, String name, String flag, int fine) {
        Parameter coarse = of(owner, argument, name);
        return new Parameter(
                coarse.type,
                name,
                coarse.doc + ", and " + fixedRange(argument.field(), fine),
                CodeBlock.of(
                        "check.signedFixed($S, $L, $L, $L ? $L : $L)",
                        owner.name() + " " + argument.name(),
                        name,
                        argument.field().width(),
                        flag,
                        fine,
                        argument.fractionBits()));
    }

    /** Takes a constant of one of an argument's sets. */
    static Parameter choice(EveArgument argument, EveConstants set, String name, ChipNames names) {
        String title = set.heading().title();
        String doc = argument.field().title().isEmpty() && !title.isEmpty()
                ? Prose.javadoc(title.substring(0, 1).toLowerCase(Locale.ROOT) + title.substring(1))
                : titleOf(argument);
        return new Parameter(names.enumOf(set), name, doc, CodeBlock.of("$L.value()", name));
    }

    /** Returns a field as an argument that is a whole number with no sign. */
    static EveArgument plain(Field field) {
        return new EveArgument(field, false, EveArgument.Meaning.NUMBER, 0, 1, List.of(), List.of(), List.of());
    }

    /**
     * Returns an overload's choice for each argument, for each overload: an argument that takes constants of several
     * sets has one overload for each.
     */
    static List<Function<EveArgument, EveConstants>> overloads(List<EveArgument> arguments) {
        int count = arguments.stream()
                .mapToInt(argument -> argument.constants().size())
                .reduce(1, Math::max);
        return IntStream.range(0, count)
                .<Function<EveArgument, EveConstants>>mapToObj(index -> argument -> argument.constants()
                        .get(Math.min(index, argument.constants().size() - 1)))
                .toList();
    }

    static String titleOf(EveArgument argument) {
        String title = argument.field().title();
        return Prose.javadoc(title.isEmpty() ? "the " + argument.name() : title);
    }

    private static String fixedRange(Field field, int fraction) {
        return "from " + scaled(field.min(), fraction) + " to less than " + scaled(field.max() + 1, fraction)
                + ", in steps of 1/" + (1L << fraction);
    }

    private static Rational scaled(long value, int fractionBits) {
        return Rational.of(value, 1L << fractionBits);
    }

    /** Returns the bits, moved to their place in a word. */
    CodeBlock shifted(int low) {
        if (type.equals(TypeName.BOOLEAN)) {
            return CodeBlock.of("($L ? $L : 0)", name, Hex.of(1L << low));
        }
        return low == 0 ? bits : CodeBlock.of("$L << $L", bits, low);
    }

    void addTo(MethodSpec.Builder method, Doc methodDoc) {
        method.addParameter(type, name);
        methodDoc.param(name, doc);
    }
}
