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

/** Bit fields of parameters and registers. */
public final class FieldFormat {
    private static final long LARGEST_WORD = 0xFFFF_FFFFL;

    private FieldFormat() {}

    /** {@return a field under its name: just its bits, or a mapping} */
    public static Shape<Field> field() {
        Shape<Field> bare = bits().then((bits, scope) -> Optional.of(new Field(
                scope.key().text(),
                "",
                bits.value().high(),
                bits.value().low(),
                List.of(),
                0,
                largest(bits.value()),
                Optional.empty(),
                scope.key().position())));
        return Shapes.either(bare, described());
    }

    /** {@return a bit, or a run of bits from the highest to the lowest} */
    public static Shape<Span> bits() {
        return Shapes.scalar("bits, such as 7 or 6:4", text -> Span.parse(text, 0, 31));
    }

    /** {@return names for the values of a field} */
    public static Shape<List<NamedValue>> namedValues() {
        return Shapes.table(
                "name",
                Shapes.whole(0, LARGEST_WORD)
                        .then((value, scope) -> Optional.of(new NamedValue(
                                scope.key().text(), value.value(), scope.key().position()))));
    }

    private static Shape<Field> described() {
        Keys keys = new Keys("field");
        Key<Span> bits = keys.required("bits", bits(), "Its bit, or its highest and lowest as 6:4.");
        Key<String> title = keys.prose("title", "What it does.");
        Key<List<NamedValue>> named =
                keys.optional("values", namedValues(), "Its documented values by name. They become an enum.");
        Shape<Located<Long>> bound = Shapes.whole(0, LARGEST_WORD).located();
        Key<Located<Long>> min = keys.optional("min", bound, "The least documented value, if not 0.");
        Key<Located<Long>> max = keys.optional("max", bound, "The greatest, if less than its bits hold.");
        Key<Field.Role> role =
                keys.optional("is", Shapes.choice("field role", Field.Role.class), "What a driver uses it for.");
        return keys.into(values -> {
            Field field = new Field(
                    values.name(),
                    values.text(title),
                    values.get(bits).high(),
                    values.get(bits).low(),
                    values.list(named),
                    values.find(min).map(Located::value).orElse(0L),
                    values.find(max).map(Located::value).orElse(largest(values.get(bits))),
                    values.find(role),
                    values.position());
            check(field, values, List.of(min, max));
            return field;
        });
    }

    private static long largest(Span bits) {
        return (1L << bits.count()) - 1;
    }

    private static void check(Field field, Values values, List<Key<Located<Long>>> bounds) {
        Findings findings = values.scope().findings();
        int errors = findings.errorCount();
        bounds.forEach(key -> values.find(key).ifPresent(it -> checkFits(field, it.value(), it.position(), findings)));
        if (findings.errorCount() == errors && field.min() > field.max()) {
            findings.add(
                    field.position(),
                    Code.LIMIT_ORDER,
                    field.name() + " has min " + field.min() + " above max " + field.max(),
                    "check both against the datasheet");
        }
        field.values().forEach(value -> checkFits(field, value.value(), value.position(), findings));
        Distinct.names(field.values(), NamedValue::name, NamedValue::position, JavaNames::constant, findings);
        Distinct.by(
                field.values(),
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
