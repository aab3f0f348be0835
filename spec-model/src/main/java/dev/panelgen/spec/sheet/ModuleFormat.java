package dev.panelgen.spec.sheet;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.dcs.AddressOrder;
import dev.panelgen.dcs.Glass;
import dev.panelgen.display.Size;
import dev.panelgen.eve.BacklightPolarity;
import dev.panelgen.eve.ClockSource;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.model.ActiveArea;
import dev.panelgen.spec.model.Connector;
import dev.panelgen.spec.model.DcsPixelFormat;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.Table;
import dev.panelgen.spec.part.PartKeys;
import dev.panelgen.spec.part.Stated;
import dev.panelgen.spec.part.Step;
import dev.panelgen.spec.part.StepFormat;
import dev.panelgen.spec.part.TableFormat;
import dev.panelgen.spec.shape.EmptyShape;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.text.Amount;
import dev.panelgen.spec.text.BadValue;
import dev.panelgen.spec.touch.TouchKey;
import dev.panelgen.units.Frequency;
import dev.panelgen.units.Rational;
import java.util.List;
import java.util.Optional;

/** The keys of a module's spec. */
public final class ModuleFormat {
    /** The most pixels along one side of a screen or a display memory. */
    public static final int LONGEST_SIDE = 4_096;

    /** A whole file. */
    public static final Shape<ModuleFile> FILE = file();

    private ModuleFormat() {}

    private static Shape<ModuleFile> file() {
        Keys keys = new Keys("module");
        PartKeys part = new PartKeys(keys, "module");
        ControllerKeys controller = new ControllerKeys(keys);
        Key<ModuleFile.Panel> panel = keys.required("panel", panel(), "The screen, as { width: 240, height: 320 }.");
        Key<List<Connector>> connectors = keys.optional(
                "connectors",
                Shapes.table("connector name", ConnectorFormat.connector(), ConnectorFormat.MOST_CONNECTORS),
                "The connectors. Without them the module is taken to have every pin of its controller.");
        Key<List<Shapes.Keyed<HostInterface, ModuleFile.Selection>>> interfaces = keys.optional(
                "interfaces",
                Shapes.table("interface", Shapes.keyed(TableFormat.hostInterface(), selection())),
                "The interfaces and their straps, the usual one first. The default is all that the pins allow.");
        Key<Located<List<DcsPixelFormat>>> pixelFormats = keys.optional(
                "pixel-formats",
                Shapes.list(Shapes.choice("pixel format", DcsPixelFormat.class)).located(),
                "DCS only: the formats that the datasheet lists. The default is all of the controller's.");
        Key<Stated<ClockSource>> clockSource = keys.optional(
                "clock-source",
                Stated.shape("clock source", Shapes.choice("clock source", ClockSource.class)),
                "EVE only: internal, or external where the board has a crystal. The default is internal.");
        Key<Located<Frequency>> systemClock = keys.optional(
                "system-clock",
                Shapes.frequency().located(),
                "EVE only: the chip's system clock. The default is solved from the panel's pixel clock.");
        Key<Stated<BacklightPolarity>> polarity = keys.optional(
                "backlight-polarity",
                Stated.shape("polarity", Shapes.choice("polarity", BacklightPolarity.class)),
                "EVE only: the level of the chip's PWM output that lights the backlight. The default is active-low.");
        Key<List<Table>> electrical =
                keys.optional("electrical", TableFormat.tables(), "Tables of ratings, supplies and the backlight.");
        Key<List<Table>> timing = keys.optional("timing", TableFormat.tables(), "Timing tables.");
        Key<TouchKey> touch = keys.optional("touch", TouchKey.shape(), "The touch sensor, as { controller: GT911 }.");
        Key<ModuleFile.Init> init = keys.optional("init", init(), "The vendor's init code, as a list under 'steps'.");
        return keys.intoPartial(values -> new ModuleFile(
                part.read(values),
                values.find(panel),
                values.list(connectors),
                values.isSound(connectors),
                values.list(interfaces),
                values.find(pixelFormats),
                values.list(electrical),
                values.list(timing),
                values.isSound(timing),
                values.find(touch),
                Optional.empty(),
                values.find(init),
                ProtocolKeys.present(values, pixelFormats),
                new ModuleFile.Eve(
                        values.find(clockSource).map(Stated::fact),
                        values.find(polarity).map(Stated::fact),
                        values.find(systemClock),
                        ProtocolKeys.present(values, clockSource, systemClock, polarity)),
                controller.barePanel(values, init)));
    }

    private static Shape<ModuleFile.Panel> panel() {
        Keys keys = new Keys("panel");
        keys.section();
        Key<Integer> width = keys.required("width", Shapes.integer(1, LONGEST_SIDE), "Its columns, seen upright.");
        Key<Integer> height = keys.required("height", Shapes.integer(1, LONGEST_SIDE), "Its rows, seen upright.");
        Key<List<Rational>> area = keys.optional(
                "active-area",
                Shapes.pair(Shapes.scalar("a length, such as 36.72 mm", ModuleFormat::millimetres)),
                "Its physical width and height, as [36.72 mm, 48.96 mm].");
        Key<List<Integer>> offset = keys.optional(
                "offset",
                Shapes.pair(Shapes.integer(0, LONGEST_SIDE)),
                "DCS only: the first visible memory column and row, with no mirroring. The default is [0, 0].");
        Key<AddressOrder> upright = keys.optional(
                "upright",
                upright(),
                "DCS only: the address-mode bits that are set when a picture is upright. The default is the init's.");
        Key<Located<Glass.ColorOrder>> colorOrder = keys.optional(
                "color-order",
                Shapes.choice("colour order", Glass.ColorOrder.class).located(),
                "DCS only: the order of the colour filter. The default is what the init chooses.");
        Key<Located<Boolean>> inverted = keys.optional(
                "inverted",
                Shapes.flag().located(),
                "DCS only: whether the glass shows a negative unless the init corrects it, as most IPS glass does."
                        + " The default is whether the init does so.");
        return keys.into(values -> new ModuleFile.Panel(
                new Size(values.get(width), values.get(height)),
                values.find(area).map(sides -> new ActiveArea(sides.get(0), sides.get(1))),
                values.find(offset),
                values.find(upright),
                values.find(colorOrder),
                values.find(inverted),
                ProtocolKeys.present(values, offset, upright, colorOrder, inverted),
                values.position()));
    }

    private static Rational millimetres(String text) {
        Amount amount = Amount.parse(text);
        if (!amount.suffix().equals("mm")) {
            throw new BadValue(
                    Code.BAD_UNIT,
                    "'" + text + "' is not in millimetres",
                    "write it like 36.72 mm, with a decimal point: inside [ ] a comma starts the next value");
        }
        if (amount.number().signum() <= 0 || amount.number().compareTo(Rational.of(10_000)) > 0) {
            throw new BadValue(Code.DOES_NOT_FIT, "no screen measures " + text, "check it against the datasheet");
        }
        return amount.number();
    }

    private static Shape<AddressOrder> upright() {
        List<Field.Role> bits = List.of(Field.Role.MIRROR_X, Field.Role.MIRROR_Y, Field.Role.EXCHANGE);
        return Shapes.list(Shapes.choice("address-mode bit", bits, Shapes::idOf))
                .map(set -> new AddressOrder(
                        set.contains(Field.Role.MIRROR_X),
                        set.contains(Field.Role.MIRROR_Y),
                        set.contains(Field.Role.EXCHANGE)));
    }

    private static Shape<ModuleFile.Selection> selection() {
        Keys keys = new Keys("interface");
        keys.section();
        Key<List<Shapes.Keyed<String, Boolean>>> straps = keys.optional(
                "straps",
                Shapes.table(
                        "pin name",
                        Shapes.keyed(Shapes.text(), Shapes.integer(0, 1).map(level -> level == 1))),
                "The level of each strap pin, by the pin's name.");
        Key<String> note = keys.prose("note", "A remark on wiring it. It reaches the Javadoc.");
        return Shapes.either(
                keys.into(values -> new ModuleFile.Selection(values.list(straps), values.text(note))),
                new EmptyShape<>(new ModuleFile.Selection(List.of(), "")));
    }

    private static Shape<ModuleFile.Init> init() {
        Keys keys = new Keys("init");
        keys.section();
        Key<List<Step>> steps =
                keys.required("steps", StepFormat.steps(), "What follows the hardware reset, in the vendor's order.");
        return keys.into(values -> new ModuleFile.Init(values.get(steps), values.source(), values.position()));
    }
}
