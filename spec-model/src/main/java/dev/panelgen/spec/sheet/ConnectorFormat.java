package dev.panelgen.spec.sheet;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.model.Connector;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.Pin;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.spec.part.Span;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Scope;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.text.Typography;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Connectors and their pin tables. */
final class ConnectorFormat {
    static final int MOST_PINS = 512;
    static final int MOST_CONNECTORS = 32;

    private static final Pattern NAME_RANGE =
            Pattern.compile("([A-Za-z_]{1,20})(\\d{1,3}) *(?:[~\\p{Pd}]|\\.\\.) *(?:\\1)?(\\d{1,3})");

    private ConnectorFormat() {}

    /** One row of a pin table, which may cover several pins. */
    private record PinRow(
            String name,
            Optional<Pin.Direction> direction,
            List<PinRole> roles,
            Optional<Located<Span>> bits,
            String note) {}

    static Shape<Connector> connector() {
        Keys keys = new Keys("connector");
        keys.section();
        Shape<Span> numbers = Shapes.scalar("pin numbers", text -> Span.parse(text, 1, MOST_PINS));
        Key<List<Shapes.Keyed<Span, PinRow>>> rows = keys.required(
                "pins",
                Shapes.table("pin number", Shapes.keyed(numbers, row())),
                "Every pin from 1 up, by number or by a range such as 2-6. A pin may be just its name.");
        Key<String> note = keys.prose("note", "A remark.");
        return keys.into(values -> {
            List<Pin> pins = new ArrayList<>();
            for (Shapes.Keyed<Span, PinRow> row : values.get(rows)) {
                // More than this can only be repeats, of which the first are reported.
                if (pins.size() <= 2 * MOST_PINS) {
                    pins.addAll(spellOut(values.name(), row.key(), row.value(), values.scope()));
                }
            }
            Connector connector = new Connector(
                    values.name(), List.copyOf(pins), values.text(note), values.source(), values.position());
            ConnectorChecks.check(connector, values.scope().findings());
            return connector;
        });
    }

    private static Shape<PinRow> row() {
        Keys keys = new Keys("pin");
        Key<String> name = keys.required("name", Shapes.name(), "The printed symbol; for a bus, like DB0~DB15.");
        Shape<Pin.Direction> directions = Shapes.choice("direction", Pin.Direction.class);
        Key<Pin.Direction> direction = keys.optional("io", directions, "The datasheet's I/O column.");
        Key<List<PinRole>> roles = keys.optional(
                "role",
                Shapes.oneOrMore(Shapes.choice("pin role", PinRole.class)),
                "What a host uses it for; a list where that depends on the interface.");
        Key<Located<Span>> bits = keys.optional(
                "bits",
                Shapes.scalar("bits, such as 0-15", text -> Span.parse(text, 0, 31))
                        .located(),
                "For data lines, their bits in the order of the pins. The default is the numbers in the name.");
        Key<String> note = keys.optional("note", Shapes.remark(), "Its function, or a remark.");
        Shape<PinRow> described = keys.intoPartial(values -> new PinRow(
                values.text(name), values.find(direction), values.list(roles), values.find(bits), values.text(note)));
        return Shapes.either(
                Shapes.name().map(text -> new PinRow(text, Optional.empty(), List.of(), Optional.empty(), "")),
                described);
    }

    private static List<Pin> spellOut(String connector, Located<Span> numbers, PinRow row, Scope scope) {
        int count = numbers.value().count();
        Matcher range = NAME_RANGE.matcher(Typography.plain(row.name()));
        Optional<Span> named = count > 1 && range.matches()
                ? Optional.of(new Span(Integer.parseInt(range.group(2)), Integer.parseInt(range.group(3))))
                : Optional.empty();
        boolean isData = row.roles().stream().anyMatch(PinRole::isDataBus);
        Optional<Span> bits = row.bits().map(Located::value).or(() -> named).or(() -> numberIn(row.name()));
        Optional<Span> misfit = named.filter(span -> span.count() != count)
                .or(() -> bits.filter(span -> isData && span.count() != count));
        if (misfit.isPresent()) {
            scope.findings()
                    .add(
                            numbers.position(),
                            Code.PIN_CLASH,
                            "this row has " + count + " pins for "
                                    + misfit.get().count() + " signals",
                            "correct the pin numbers, the name or 'bits'");
        } else if (isData && bits.isEmpty()) {
            scope.findings()
                    .add(
                            numbers.position(),
                            Code.MISSING_KEY,
                            "this data line has no bit",
                            "add 'bits', such as bits: 0");
        } else if (!isData && row.bits().isPresent() && !row.roles().isEmpty()) {
            scope.findings()
                    .add(
                            row.bits().get().position(),
                            Code.BAD_VALUE,
                            "only the lines of a data bus have 'bits'",
                            "remove 'bits', or correct 'role'");
        }
        List<Pin> pins = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            pins.add(new Pin(
                    connector,
                    numbers.value().at(i),
                    named.isPresent() ? range.group(1) + named.get().at(i) : row.name(),
                    row.direction(),
                    row.roles(),
                    isData && bits.isPresent() && misfit.isEmpty()
                            ? OptionalInt.of(bits.get().at(i))
                            : OptionalInt.empty(),
                    row.note(),
                    numbers.position()));
        }
        return pins;
    }

    private static Optional<Span> numberIn(String name) {
        if (!name.matches("[A-Za-z_]{1,20}\\d{1,2}")) {
            return Optional.empty();
        }
        int number = Integer.parseInt(name.replaceAll("\\D", ""));
        return Optional.of(new Span(number, number));
    }
}
