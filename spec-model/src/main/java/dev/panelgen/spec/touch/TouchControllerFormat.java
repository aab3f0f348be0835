package dev.panelgen.spec.touch;

import dev.panelgen.display.Size;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.Table;
import dev.panelgen.spec.model.TouchController;
import dev.panelgen.spec.model.TouchField;
import dev.panelgen.spec.model.TouchField.Role;
import dev.panelgen.spec.model.TouchLayout;
import dev.panelgen.spec.model.TouchSequence;
import dev.panelgen.spec.model.TouchStep;
import dev.panelgen.spec.part.ControllerFile;
import dev.panelgen.spec.part.PartKeys;
import dev.panelgen.spec.part.Span;
import dev.panelgen.spec.part.TableFormat;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.text.BadValue;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys of a touch chip's spec. */
public final class TouchControllerFormat {
    /** The value of {@code protocol} in such a spec. */
    public static final String PROTOCOL = "i2c-touch";

    /** A whole file. */
    public static final Shape<ControllerFile<TouchController>> FILE = file();

    private TouchControllerFormat() {}

    private static Shape<ControllerFile<TouchController>> file() {
        Keys keys = new Keys("touch controller");
        PartKeys part = new PartKeys(keys, "controller");
        keys.required("protocol", Shapes.choice("protocol", List.of(PROTOCOL), id -> id), "The kind of controller.");
        Key<Located<Integer>> address = keys.required("address", address(), "Its 7-bit I2C address.");
        Key<TouchController.AddressChoice> choice = keys.optional(
                "address-by-interrupt",
                addressChoice(),
                "The address for each level of the interrupt line during a reset, as { low: 0x5D, high: 0x14 }.");
        Key<Integer> registerBytes = keys.optional(
                "register-bytes",
                Shapes.integer(1, 4),
                "The width of a register's number, which is sent high byte first. The default is 1.");
        Key<Integer> points = keys.required("points", points(), "How many point records a report holds.");
        Key<Located<Size>> range = keys.optional(
                "range", range(), "How many values it reports along x and y, if that is the same on every module.");
        Key<TouchController.Trigger> trigger = keys.optional(
                "interrupt",
                Shapes.choice("trigger", TouchController.Trigger.class),
                "The edge or level that announces a report. The default is falling.");
        Key<TouchController.Linux> linux = keys.optional("linux", linux(), "Its device-tree binding.");
        Key<TouchLayout> report = keys.required("report", report(), "How a report is read, and its layout.");
        Key<TouchStep.Read> firmware =
                keys.optional("firmware", TouchStepFormat.read(), "How its firmware version is read.");
        Key<List<TouchSequence>> sequences = keys.optional(
                "sequences", TouchStepFormat.sequences(), "The steps of reset, soft-reset, start, sleep and wake.");
        Key<List<Span>> forbidden = keys.optional(
                "forbidden",
                Shapes.oneOrMore(Shapes.scalar("a register or a run", text -> Span.parse(text, 0, Integer.MAX_VALUE))),
                "The registers or commands that must never be sent.");
        Key<List<Table>> timing = keys.optional("timing", TableFormat.tables(), "Its timing tables.");
        Key<List<String>> assumed = assumed(keys);
        return keys.intoPartial(values -> {
            boolean whole = Stream.of(address, points, report)
                            .allMatch(key -> values.find(key).isPresent())
                    && Stream.of(choice, registerBytes, report).allMatch(values::isSound);
            if (!whole) {
                return new ControllerFile<>(part.read(values), Optional.empty());
            }
            TouchController chip = new TouchController(
                    part.read(values),
                    values.get(address).value(),
                    values.find(choice),
                    values.find(registerBytes).orElse(1),
                    values.get(points),
                    values.find(range).map(Located::value),
                    values.find(trigger).orElse(TouchController.Trigger.FALLING),
                    values.find(linux),
                    values.get(report),
                    values.find(firmware),
                    values.list(sequences),
                    values.list(timing),
                    values.list(assumed));
            Findings findings = values.scope().findings();
            LayoutChecks.check(chip.report(), chip.points(), findings);
            ChipChecks checks = new ChipChecks(chip, findings);
            checks.address(values.get(address));
            values.find(range).ifPresent(checks::range);
            checks.registers(values.list(forbidden));
            checks.sequences();
            return new ControllerFile<>(chip.part(), Optional.of(chip));
        });
    }

    static Shape<Located<Integer>> address() {
        return Shapes.octet()
                .then((address, scope) -> address.value() >= 0x08 && address.value() <= 0x77
                        ? Optional.of(address)
                        : scope.fail(
                                address.position(),
                                Code.DOES_NOT_FIT,
                                Hex.of(address.value()) + " is not the 7-bit address of an I2C device",
                                "use 0x08 to 0x77; halve an address that is printed with its read/write bit"));
    }

    static Shape<Integer> points() {
        return Shapes.integer(1, 64);
    }

    static Shape<Located<Size>> range() {
        return Shapes.pair(Shapes.integer(1, 1 << 24))
                .map(sides -> new Size(sides.get(0), sides.get(1)))
                .located();
    }

    static Key<List<String>> assumed(Keys keys) {
        return keys.optional(
                "assumed", Shapes.oneOrMore(Shapes.text()), "What no document confirms. It reaches the Javadoc.");
    }

    private static Shape<TouchController.AddressChoice> addressChoice() {
        Keys keys = new Keys("choice of address");
        Key<Located<Integer>> low = keys.required("low", address(), "The address if the line is low.");
        Key<Located<Integer>> high = keys.required("high", address(), "The address if the line is high.");
        return keys.into(values -> new TouchController.AddressChoice(
                values.get(low).value(), values.get(high).value()));
    }

    private static Shape<TouchController.Linux> linux() {
        Keys keys = new Keys("binding");
        Key<String> compatible = keys.required(
                "compatible",
                Shapes.scalar("a compatible string", text -> {
                    if (!text.matches("[\\w.+-]+(,[\\w.+-]+)?")) {
                        throw new BadValue(
                                Code.BAD_VALUE,
                                "'" + text + "' is not a compatible string",
                                "write it like \"vendor,chip\"");
                    }
                    return text;
                }),
                "The binding's name, in quotes.");
        Shape<Boolean> activeLow =
                Shapes.choice("polarity", List.of(true, false), low -> low ? "active-low" : "active-high");
        Key<Boolean> reset = keys.optional("reset-gpios", activeLow, "That line's flag. The default is active-low.");
        Key<Boolean> wake = keys.optional("wake-gpios", activeLow, "That line's flag. The default is active-low.");
        Key<Boolean> irq = keys.optional("irq-gpios", Shapes.flag(), "Whether the driver drives the interrupt line.");
        return keys.into(values -> new TouchController.Linux(
                values.get(compatible),
                values.find(reset).orElse(true),
                values.find(wake).orElse(true),
                values.find(irq).orElse(false)));
    }

    private static Shape<TouchLayout> report() {
        Keys keys = new Keys("report");
        keys.section();
        TouchStepFormat.ReadKeys read = new TouchStepFormat.ReadKeys(keys);
        Key<List<TouchField>> header = keys.optional(
                "header",
                TouchFieldFormat.fields("header field", Role.READY, Role.COUNT, Role.TOUCHES, Role.GESTURE),
                "The fields that occur once, by their printed names.");
        Key<TouchLayout.Point> point = keys.required("point", point(), "The record that is repeated for each finger.");
        Key<TouchLayout.Checksum> checksum = keys.optional("checksum", checksum(), "The report's checksum byte.");
        Key<TouchStep.Write> acknowledge = keys.optional(
                "acknowledge", TouchStepFormat.write(), "What the host writes after each report that was ready.");
        return keys.into(values -> new TouchLayout(
                read.read(values),
                values.list(header),
                values.get(point),
                values.find(checksum),
                values.find(acknowledge),
                values.source()));
    }

    private static Shape<TouchLayout.Point> point() {
        Keys keys = new Keys("point record");
        Key<Integer> at = keys.required("at", offset(), "The offset of the first record in the report.");
        Key<Integer> size = keys.required(
                "size", Shapes.integer(1, TouchFieldFormat.LONGEST_REPORT), "The bytes from one record to the next.");
        Key<List<TouchField>> fields = keys.required(
                "fields",
                TouchFieldFormat.fields("point field", Role.EVENT, Role.ID, Role.X, Role.Y),
                "Its fields by their printed names, with offsets from the record's start.");
        return keys.into(values ->
                new TouchLayout.Point(values.get(at), values.get(size), values.get(fields), values.position()));
    }

    private static Shape<TouchLayout.Checksum> checksum() {
        Keys keys = new Keys("checksum");
        Key<TouchLayout.Checksum.Kind> kind = keys.required(
                "is", Shapes.choice("checksum", TouchLayout.Checksum.Kind.class), "sum, negated-sum or xor.");
        Key<Integer> at = keys.required("at", offset(), "Its offset in the report.");
        Key<Span> of = keys.required(
                "of",
                Shapes.scalar("a run of bytes", text -> Span.parse(text, 0, TouchFieldFormat.LONGEST_REPORT - 1)),
                "The bytes that it covers, as 0-62.");
        Key<Integer> blank =
                keys.optional("blank", Shapes.octet(), "A value that passes, for firmware that leaves the byte out.");
        return keys.into(values -> new TouchLayout.Checksum(
                values.get(kind),
                values.get(at),
                values.get(of).low(),
                values.get(of).high(),
                values.find(blank),
                values.position()));
    }

    private static Shape<Integer> offset() {
        return Shapes.integer(0, TouchFieldFormat.LONGEST_REPORT - 1);
    }
}
