package dev.panelgen.spec.eve;

import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.model.EveArgument;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.part.FieldFormat;
import dev.panelgen.spec.part.Span;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Scope;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.shape.Values;
import java.util.List;
import java.util.Optional;

/** A field, argument, result or named type as it is written, before the names in it are looked up. */
record ArgumentDraft(
        String name,
        Optional<Located<String>> type,
        Optional<Span> bits,
        boolean signed,
        Optional<String> title,
        Optional<EveArgument.Meaning> meaning,
        Optional<Located<Long>> min,
        Optional<Located<Long>> max,
        Optional<Integer> fractionBits,
        Optional<Integer> multipleOf,
        List<Located<String>> constants,
        List<Located<String>> options,
        List<Field> packed,
        Position position) {
    private static final int MOST_OPTIONS = 32;
    /** Each set is one more overload. */
    private static final int MOST_SETS = 8;

    /** Returns the shape of a display-list word's field. */
    static Shape<ArgumentDraft> field() {
        Keys keys = new Keys("field");
        Key<Span> bits = keys.required("bits", FieldFormat.bits(), "Its bit, or its highest and lowest as 6:4.");
        Key<Boolean> signed = keys.optional("signed", Shapes.flag(), "Whether it is in two's complement.");
        Common common = new Common(
                keys,
                List.of(
                        EveArgument.Meaning.NUMBER,
                        EveArgument.Meaning.FLAG,
                        EveArgument.Meaning.RGB,
                        EveArgument.Meaning.PRECISION));
        return Shapes.either(
                FieldFormat.bits().then((bare, scope) -> bare(scope, Optional.empty(), Optional.of(bare.value()))),
                keys.into(values -> common.read(
                        values,
                        Optional.empty(),
                        values.find(bits),
                        values.find(signed).orElse(false),
                        List.of(),
                        List.of())));
    }

    /** Returns the shape of a command's argument or result, and of a named type. */
    static Shape<ArgumentDraft> argument() {
        Keys keys = new Keys("argument");
        Key<Located<String>> type = keys.required(
                "type", Shapes.text().located(), "One of s16, u16, s32 and u32, or a name under 'types'.");
        Common common = new Common(
                keys,
                List.of(
                        EveArgument.Meaning.NUMBER,
                        EveArgument.Meaning.FLAG,
                        EveArgument.Meaning.ANGLE,
                        EveArgument.Meaning.RGB,
                        EveArgument.Meaning.LENGTH));
        Key<List<Located<String>>> options = keys.optional(
                "options",
                Shapes.oneOrMore(Shapes.text().located(), MOST_OPTIONS),
                "The options that it may hold, by name.");
        Key<List<Field>> packed =
                keys.optional("fields", FieldFormat.ofWord(FieldFormat.field()), "Numbers in bits that no option has.");
        return Shapes.either(
                Shapes.text().then((bare, scope) -> bare(scope, Optional.of(bare), Optional.empty())),
                keys.into(values -> common.read(
                        values,
                        values.find(type),
                        Optional.empty(),
                        false,
                        values.list(options),
                        values.list(packed))));
    }

    private static Optional<ArgumentDraft> bare(Scope scope, Optional<Located<String>> type, Optional<Span> bits) {
        return Optional.of(new ArgumentDraft(
                scope.key().text(),
                type,
                bits,
                false,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                List.of(),
                List.of(),
                scope.key().position()));
    }

    /** Returns this, with what it leaves out taken from the named type that it refers to. */
    ArgumentDraft over(ArgumentDraft base) {
        return new ArgumentDraft(
                name,
                base.type,
                bits,
                signed,
                title.or(base::title),
                meaning.or(base::meaning),
                min.or(base::min),
                max.or(base::max),
                fractionBits.or(base::fractionBits),
                multipleOf.or(base::multipleOf),
                constants.isEmpty() ? base.constants : constants,
                options.isEmpty() ? base.options : options,
                packed.isEmpty() ? base.packed : packed,
                position);
    }

    /** The keys that fields and arguments share. */
    private static final class Common {
        private final Key<String> title;
        private final Key<EveArgument.Meaning> meaning;
        private final Key<Located<Long>> min;
        private final Key<Located<Long>> max;
        private final Key<Integer> fractionBits;
        private final Key<Integer> multipleOf;
        private final Key<List<Located<String>>> constants;

        Common(Keys keys, List<EveArgument.Meaning> meanings) {
            Shape<Located<Long>> bound =
                    Shapes.whole(Integer.MIN_VALUE, Integer.MAX_VALUE).located();
            title = keys.optional("title", Shapes.remark(), "What it is.");
            meaning = keys.optional(
                    "as",
                    Shapes.choice("meaning", meanings, Shapes::idOf),
                    "What a caller gives for it. The default is a flag for a single bit, and otherwise a number.");
            min = keys.optional("min", bound, "The least value of a whole number, if more than its bits hold.");
            max = keys.optional("max", bound, "The greatest, if less than its bits hold.");
            fractionBits = keys.optional(
                    "fraction-bits",
                    Shapes.integer(1, 31),
                    "Makes it fixed point, with that many bits after the point.");
            multipleOf = keys.optional("multiple-of", Shapes.integer(1, 1 << 20), "What it must be a multiple of.");
            constants = keys.optional(
                    "of",
                    Shapes.oneOrMore(Shapes.text().located(), MOST_SETS),
                    "The sets of constants from which it is chosen.");
        }

        ArgumentDraft read(
                Values values,
                Optional<Located<String>> type,
                Optional<Span> bits,
                boolean signed,
                List<Located<String>> options,
                List<Field> packed) {
            return new ArgumentDraft(
                    values.name(),
                    type,
                    bits,
                    signed,
                    values.find(title),
                    values.find(meaning),
                    values.find(min),
                    values.find(max),
                    values.find(fractionBits),
                    values.find(multipleOf),
                    values.list(constants),
                    options,
                    packed,
                    values.position());
        }
    }
}
