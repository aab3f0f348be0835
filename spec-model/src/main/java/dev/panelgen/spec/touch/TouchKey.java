package dev.panelgen.spec.touch;

import dev.panelgen.display.Size;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.model.Datasheet;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.ModuleTouch;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.spec.model.TouchController;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.timing.Source;
import dev.panelgen.touch.TouchPanel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A module's {@code touch} key, before it is held against its chip.
 *
 * @param controller the chip's name or file
 * @param address overrides the chip's address
 * @param points lowers the chip's number of points
 * @param range overrides the chip's range
 * @param mirrorX whether the chip's x counts against the screen
 * @param mirrorY whether the chip's y counts against the screen
 * @param swapped whether the chip's x runs down the screen
 * @param firmware the version that the datasheet prints
 * @param assumptions what the datasheet leaves open
 * @param source where it is printed
 * @param position where it stands
 */
public record TouchKey(
        Located<String> controller,
        Optional<Located<Integer>> address,
        Optional<Located<Integer>> points,
        Optional<Located<Size>> range,
        boolean mirrorX,
        boolean mirrorY,
        boolean swapped,
        List<Integer> firmware,
        List<String> assumptions,
        Source source,
        Position position) {
    /** {@return the key's shape} */
    public static Shape<TouchKey> shape() {
        Keys keys = new Keys("touch sensor");
        keys.section();
        Key<Located<String>> controller = keys.required(
                "controller", Shapes.text().located(), "The touch chip: a catalogue name, or a file beside this one.");
        Key<Located<Integer>> address = keys.optional(
                "address", TouchControllerFormat.address(), "Its 7-bit I2C address. The default is the chip's.");
        Key<Located<Integer>> points = keys.optional(
                "points", TouchControllerFormat.points().located(), "The most fingers, if fewer than the chip's.");
        Key<Located<Size>> range = keys.optional(
                "range",
                TouchControllerFormat.range(),
                "How many values the chip reports along its x and y. The default is the chip's, or else the screen's.");
        Key<Boolean> mirrorX = keys.optional("mirror-x", Shapes.flag(), "Whether the chip's x counts backwards.");
        Key<Boolean> mirrorY = keys.optional("mirror-y", Shapes.flag(), "Whether the chip's y counts backwards.");
        Key<Boolean> swap = keys.optional(
                "swap", Shapes.flag(), "Whether the chip's x runs down the screen. Mirroring is undone first.");
        Key<List<Integer>> firmware = keys.optional(
                "firmware", Shapes.oneOrMore(Shapes.octet()), "The bytes of the datasheet's firmware version.");
        Key<List<String>> assumed = TouchControllerFormat.assumed(keys);
        return keys.into(values -> new TouchKey(
                values.get(controller),
                values.find(address),
                values.find(points),
                values.find(range),
                values.find(mirrorX).orElse(false),
                values.find(mirrorY).orElse(false),
                values.find(swap).orElse(false),
                values.list(firmware),
                values.list(assumed),
                values.source(),
                values.position()));
    }

    /** {@return the sensor on a module, after reporting whatever the chip or the connectors rule out} */
    public ModuleTouch resolve(TouchController chip, Datasheet sheet, boolean connectorsSound, Findings findings) {
        ChipChecks checks = new ChipChecks(chip, findings);
        address.ifPresent(checks::address);
        points.filter(most -> most.value() > chip.points())
                .ifPresent(most -> findings.add(
                        most.position(),
                        Code.DOES_NOT_FIT,
                        "a report of the " + chip.part().name() + " holds " + chip.points() + " points, not "
                                + most.value(),
                        "extend the chip's spec with more 'points' and a longer report"));
        Stream.of(PinRole.TOUCH_SCL, PinRole.TOUCH_SDA)
                .filter(role -> connectorsSound && !sheet.offers(role))
                .forEach(role -> findings.add(
                        position,
                        Code.MISSING_PIN,
                        "this module has touch, but no pin has the role " + role,
                        "add 'role: " + role + "' to the pin, or remove 'touch'"));
        List<String> allAssumptions = new ArrayList<>(assumptions);
        Size used = range.map(Located::value)
                .or(chip::range)
                .orElse(swapped ? sheet.size().swapped() : sheet.size());
        if (range.isEmpty() && chip.range().isEmpty()) {
            allAssumptions.add("No range is stated, so the chip is taken to report " + used + ", as the screen has.");
        }
        if (range.isPresent() || chip.range().isEmpty()) {
            checks.range(range.orElse(new Located<>(used, position)));
        }
        TouchPanel panel = new TouchPanel(
                sheet.part().name(),
                chip.part().name(),
                address.map(Located::value).orElse(chip.address()),
                sheet.size(),
                used,
                mirrorX,
                mirrorY,
                swapped);
        return new ModuleTouch(
                chip,
                panel,
                points.map(Located::value).orElse(chip.points()),
                firmware,
                List.copyOf(allAssumptions),
                source);
    }
}
