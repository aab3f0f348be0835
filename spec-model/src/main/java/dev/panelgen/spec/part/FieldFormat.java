package dev.panelgen.spec.part;

import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.NamedValue;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.shape.Values;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Bit fields of parameters and registers. */
public final class FieldFormat {
    private static final long LARGEST_WORD = 0xFFFF_FFFFL;

    private static final int WIDEST_WORD = 32;

    // The accessors of all fields share a class's 65,535 constants.
    private static final int MOST_FIELDS = 4_000;
    private static final int MOST_ENUMS = 2_000;
    private static final int MOST_VALUES = 20_000;

    private FieldFormat() {}

    /** {@return the fields of one word, by name} */
    public static <T> Shape<List<T>> ofWord(Shape<T> field) {
        return Shapes.table("field name", field, WIDEST_WORD);
    }

    /** {@return commands or registers whose fields and enums fit one class} */
    public static <T> Shape<List<T>> fittingOneClass(
            Shape<List<T>> items, Function<T, List<Field>> fieldsOf, ToIntFunction<T> count) {
        Shape<List<T>> counted = Shapes.holding(items, count, MOST_FIELDS, "fields");
        Shape<List<T>> enums = Shapes.holding(
                counted,
                item -> (int) fieldsOf.apply(item).stream()
                        .filter(field -> !field.values().isEmpty())
                        .count(),
                MOST_ENUMS,
                "sets of values");
        return withFewValues(
                enums,
                item -> fieldsOf.apply(item).stream()
                        .mapToInt(field -> field.values().size())
                        .sum());
    }

    /** {@return items that together name no more values than a driver should have constants} */
    public static <T> Shape<List<T>> withFewValues(Shape<List<T>> items, ToIntFunction<T> count) {
        return Shapes.holding(items, count, MOST_VALUES, "named values");
    }

    /** {@return a field under its name: just its bits, or a mapping} */
    public static Shape<Field> field() {
        return bareOr(described("bit field", false));
    }

    /** {@return a field of a DCS command, which may also say what a driver uses it for} */
    public static Shape<Field> fieldWithRole() {
        return bareOr(described("field", true));
    }

    private static Shape<Field> bareOr(Shape<Field> described) {
        Shape<Field> bare = bits().then((bits, scope) ->
                Optional.of(plain(scope.key().text(), bits.value(), scope.key().position())));
        return Shapes.either(bare, described);
    }

    /** {@return a field that may have any value} */
    public static Field plain(String name, Span bits, Position position) {
        return new Field(name, "", bits.high(), bits.low(), List.of(), 0, largest(bits), Optional.empty(), position);
    }

    /** {@return a bit, or a run of bits from the highest to the lowest} */
    public static Shape<Span> bits() {
        return Shapes.scalar("bits, such as 7 or 6:4", text -> Span.parse(text, 0, 31));
    }

    /** {@return names for the values of a field} */
    private static Shape<List<NamedValue>> namedValues() {
        return Shapes.table(
                "name",
                Shapes.whole(0, LARGEST_WORD)
                        .then((value, scope) -> Optional.of(new NamedValue(
                                scope.key().text(), value.value(), scope.key().position()))));
    }

    private static Shape<Field> described(String what, boolean hasRole) {
        Keys keys = new Keys(what);
        Key<Span> bits = keys.required("bits", bits(), "Its bit, or its highest and lowest as 6:4.");
        Key<String> title = keys.optional("title", Shapes.remark(), "What it does.");
        RangeKeys range = new RangeKeys(keys);
        Optional<Key<Field.Role>> role = hasRole
                ? Optional.of(keys.optional(
                        "is", Shapes.choice("field role", Field.Role.class), "What a driver uses it for."))
                : Optional.empty();
        return keys.into(
                values -> range.read(values, values.text(title), values.get(bits), role.flatMap(values::find)));
    }

    /** The keys that say which values some bits may have. */
    public static final class RangeKeys {
        private final Key<List<NamedValue>> named;
        private final Key<Located<Long>> min;
        private final Key<Located<Long>> max;

        /** Adds them to a mapping's own. */
        public RangeKeys(Keys keys) {
            named = keys.optional("values", namedValues(), "Its documented values by name. They become an enum.");
            Shape<Located<Long>> bound = Shapes.whole(0, LARGEST_WORD).located();
            min = keys.optional("min", bound, "The least documented value, if not 0.");
            max = keys.optional("max", bound, "The greatest, if less than its bits hold.");
        }

        /** {@return the bits as a field under the mapping's name, after reporting values that do not fit} */
        public Field read(Values values, String title, Span bits, Optional<Field.Role> role) {
            Field field = new Field(
                    values.name(),
                    title,
                    bits.high(),
                    bits.low(),
                    values.list(named),
                    values.find(min).map(Located::value).orElse(0L),
                    values.find(max).map(Located::value).orElse(largest(bits)),
                    role,
                    values.position());
            check(field, values, List.of(min, max));
            return field;
        }
    }

    private static long largest(Span bits) {
        return (1L << bits.count()) - 1;
    }

    private static void check(Field field, Values values, List<Key<Located<Long>>> bounds) {
        Findings findings = values.scope().findings();
        int errors = findings.errorCount();
        bounds.forEach(key -> values.find(key).ifPresent(it -> checkFits(field, it.value(), it.position(), findings)));
        if (!field.values().isEmpty()) {
            bounds.forEach(key -> values.positionOf(key)
                    .ifPresent(position -> findings.add(
                            position,
                            Code.BAD_VALUE,
                            field.name() + " has both 'values' and '" + key.name() + "'",
                            "remove '" + key.name() + "': a field with named values takes only those")));
        }
        if (findings.errorCount() == errors) {
            checkOrder(field, findings);
        }
        field.values().forEach(value -> checkFits(field, value.value(), value.position(), findings));
        checkDistinct(field.values(), findings);
    }

    /** Reports a field whose least value is above its greatest. */
    public static void checkOrder(Field field, Findings findings) {
        if (field.min() > field.max()) {
            findings.add(
                    field.position(),
                    Code.LIMIT_ORDER,
                    field.name() + " has min " + field.min() + " above max " + field.max(),
                    "check both against the datasheet");
        }
    }

    /** Reports named values that share a number or a Java name. */
    public static void checkDistinct(List<NamedValue> values, Findings findings) {
        Distinct.names(values, NamedValue::name, NamedValue::position, JavaNames::constant, findings);
        Distinct.by(
                values,
                NamedValue::value,
                (first, second) -> findings.add(Diagnostic.at(
                                second.position(),
                                Code.DUPLICATE,
                                second.name() + " and " + first.name() + " are both " + first.value(),
                                "give each value one name")
                        .and(first.position(), first.name() + " stands here")));
    }

    /** Reports a value that has more bits than its field, and returns whether it fits. */
    public static boolean checkFits(Field field, long value, Position position, Findings findings) {
        long largest = field.mask() >>> field.low();
        if (value < 0 || value > largest) {
            findings.add(
                    position,
                    Code.DOES_NOT_FIT,
                    value + " does not fit " + field.name() + ", which has " + field.width()
                            + (field.width() == 1 ? " bit" : " bits"),
                    "use a value from 0 to " + largest);
            return false;
        }
        return true;
    }

    /** Reports the fields of one word that share a bit. */
    public static void checkOverlap(List<Field> fields, Findings findings) {
        for (int i = 1; i < fields.size(); i++) {
            Field field = fields.get(i);
            fields.subList(0, i).stream()
                    .filter(earlier -> (earlier.mask() & field.mask()) != 0)
                    .findFirst()
                    .ifPresent(earlier -> findings.add(Diagnostic.at(
                                    field.position(),
                                    Code.FIELD_OVERLAP,
                                    field.name() + " and " + earlier.name() + " both have bit "
                                            + Long.numberOfTrailingZeros(earlier.mask() & field.mask()),
                                    "correct the bits of one of them")
                            .and(earlier.position(), earlier.name() + " stands here")));
        }
    }
}
