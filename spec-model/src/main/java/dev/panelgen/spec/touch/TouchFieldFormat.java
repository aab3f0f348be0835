package dev.panelgen.spec.touch;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.TouchField;
import dev.panelgen.spec.model.TouchField.Piece;
import dev.panelgen.spec.model.TouchField.Role;
import dev.panelgen.spec.part.Span;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.shape.Values;
import dev.panelgen.spec.text.BadValue;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys of a field of a report. */
final class TouchFieldFormat {
    static final int LONGEST_REPORT = 1_024;
    private static final int WIDEST = 24;

    // The header is decoded by one method of 64 KB, and so is a point.
    private static final int MOST_FIELDS = 64;
    private static final int MOST_VALUES = 32;

    private TouchFieldFormat() {}

    /** Returns a table of fields that may have those roles. */
    static Shape<List<TouchField>> fields(String title, Role... roles) {
        Keys keys = new Keys(title);
        Key<Role> role = keys.optional(
                "is", Shapes.choice("role", List.of(roles), TouchFieldFormat::name), "What the driver takes from it.");
        Key<List<Place>> at = keys.required(
                "at",
                Shapes.oneOrMore(
                        Shapes.scalar("a byte's offset, such as 2 or \"2[3:0]\"", TouchFieldFormat::place), WIDEST),
                "Its byte and bits, as 2 or \"2[3:0]\". A field that is split lists its pieces, the most significant"
                        + " first.");
        Key<Located<ByteOrder>> order = keys.optional(
                "byte-order",
                Shapes.choice(
                                "byte order",
                                List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN),
                                each -> each.equals(ByteOrder.BIG_ENDIAN) ? "big" : "little")
                        .located(),
                "For a run of bytes such as 1-2: whether the first is the high one (big) or the low one (little).");
        Shape<Integer> value = Shapes.integer(0, (1 << WIDEST) - 1);
        Key<List<Integer>> equals = keys.optional(
                "equals",
                Shapes.notEmpty(Shapes.oneOrMore(value, MOST_VALUES)),
                "The values of which it must have one.");
        Key<List<Integer>> invalid =
                keys.optional("invalid", Shapes.oneOrMore(value, MOST_VALUES), "The values that it must not have.");
        Key<Integer> max = keys.optional("max", value, "Its greatest valid value.");
        Key<List<Shapes.Keyed<String, Integer>>> gestures = keys.optional(
                "values", Shapes.table("gesture", Shapes.keyed(Shapes.name(), value)), "The code of each gesture.");
        Key<Integer> none = keys.optional("none", value, "The code for no gesture. The default is 0.");
        Key<String> note = keys.prose("note", "A remark. It reaches the generated code.");
        return Shapes.table(
                "field name",
                keys.intoChecked(values -> {
                    if (values.isSound(role) && !values.find(role).equals(Optional.of(Role.GESTURE))) {
                        Stream.of(gestures, none)
                                .forEach(key -> values.positionOf(key)
                                        .ifPresent(position -> values.scope()
                                                .fail(
                                                        position,
                                                        Code.BAD_VALUE,
                                                        "only a gesture field has '" + key.name() + "'",
                                                        "list the values that count under 'equals'")));
                    }
                    return pieces(values.get(at), values.find(order), values)
                            .map(pieces -> new TouchField(
                                    values.name(),
                                    values.find(role),
                                    pieces,
                                    values.list(equals),
                                    values.list(invalid),
                                    values.find(max),
                                    values.list(gestures).stream()
                                            .map(entry -> new TouchField.Gesture(
                                                    entry.key().value(),
                                                    entry.value(),
                                                    entry.key().position()))
                                            .toList(),
                                    values.find(none).orElse(0),
                                    values.text(note),
                                    values.position()));
                }),
                MOST_FIELDS);
    }

    static String name(Role role) {
        return role.name().toLowerCase(Locale.ROOT);
    }

    /** A run of bytes, or some bits of one. */
    private record Place(Span bytes, Span bits) {}

    private static Place place(String text) {
        int bracket = text.indexOf('[');
        Span bytes = Span.parse((bracket < 0 ? text : text.substring(0, bracket)).strip(), 0, LONGEST_REPORT - 1);
        if (bracket >= 0 && bytes.count() > 1) {
            throw new BadValue(
                    Code.BAD_VALUE,
                    "'" + text + "' takes bits from a run of bytes",
                    "list the pieces, the most significant first, as [\"2[3:0]\", 1]");
        }
        return new Place(bytes, bracket < 0 ? new Span(7, 0) : Span.parse(text.substring(bracket), 0, 7));
    }

    private static Optional<List<Piece>> pieces(List<Place> places, Optional<Located<ByteOrder>> order, Values values) {
        boolean hasRun = places.stream().anyMatch(place -> place.bytes().count() > 1);
        if (hasRun != order.isPresent()) {
            return values.scope()
                    .fail(
                            order.map(Located::position).orElse(values.position()),
                            hasRun ? Code.MISSING_KEY : Code.BAD_VALUE,
                            "'" + values.name() + "' has "
                                    + (hasRun ? "a run of bytes and no 'byte-order'" : "no run of bytes to order"),
                            hasRun
                                    ? "add 'byte-order: little' if the low byte comes first, or else 'big'"
                                    : "write a run as 1-2; listed pieces always stand most significant first");
        }
        boolean lowFirst = order.map(Located::value).equals(Optional.of(ByteOrder.LITTLE_ENDIAN));
        List<Piece> pieces = new ArrayList<>();
        for (Place place : places) {
            for (int i = 0; i < place.bytes().count(); i++) {
                int at = lowFirst ? place.bytes().high() - i : place.bytes().low() + i;
                pieces.add(new Piece(at, place.bits().high(), place.bits().low()));
            }
        }
        int width = pieces.stream().mapToInt(Piece::width).sum();
        return width >= 1 && width <= WIDEST
                ? Optional.of(List.copyOf(pieces))
                : values.scope()
                        .fail(
                                values.position(),
                                Code.DOES_NOT_FIT,
                                "'" + values.name() + "' has " + width + " bits",
                                "give a field 1 to " + WIDEST + " bits");
    }
}
