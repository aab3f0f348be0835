package dev.panelgen.emit.devicetree;

import dev.panelgen.emit.FileNames;
import dev.panelgen.spec.model.ActiveArea;
import dev.panelgen.spec.model.Datasheet;
import dev.panelgen.spec.model.Part;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.units.Rational;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** An overlay for a Raspberry Pi as it is put together: its fragments, its parameters and the wiring it assumes. */
final class Overlay {
    /** The longest {@code compatible} from which panel-mipi-dbi can make a file name. It keeps config.txt short too. */
    private static final int LONGEST_NAME = 35;

    private static final int HEADER_WIDTH = 92;

    private final Datasheet datasheet;
    private final Node root = new Node("/").strings("compatible", "brcm,bcm2835");
    private final Node overrides = root.child("__overrides__");
    private final Map<String, Node> fragments = new LinkedHashMap<>();
    private final Map<Integer, String> wiring = new TreeMap<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    Overlay(Datasheet datasheet) {
        this.datasheet = datasheet;
    }

    String fileName() {
        return FileNames.of(datasheet.part());
    }

    /** The name under which the files are installed. */
    String installedName() {
        return fileName().substring(0, Math.min(fileName().length(), LONGEST_NAME));
    }

    /** What the overlay adds to the base tree's node with that label. */
    Node at(String label) {
        return fragments.computeIfAbsent("&" + label, Node::new);
    }

    /** A new node at the root of the base tree. */
    Node add(String heading) {
        return at("{/}").child(heading);
    }

    /** Adds a parameter for config.txt. A target is a label, a space and a property with any byte offset. */
    void parameter(String name, String... targets) {
        List<String> parts = new ArrayList<>();
        for (String target : targets) {
            parts.add("<&" + target.replace(" ", ">, \"") + "\"");
        }
        overrides.value(name, String.join(", ", parts));
    }

    /** Lists a pin that the host's own function fixes, or that the overlay leaves to a program. */
    void wire(int gpio, PinRole role, String remark) {
        String pins = datasheet.pins(role).stream()
                .map(pin -> pin.name() + " (" + pin.connector() + " pin " + pin.number() + ")")
                .collect(Collectors.joining(" or "));
        wire(gpio, gpio, (pins.isEmpty() ? role.toString() : pins) + remark);
    }

    void wire(int first, int last, String what) {
        String numbers = first == last ? Integer.toString(first) : first + "-" + last;
        if (wiring.put(first, String.format(Locale.ROOT, "  GPIO %-6s%s", numbers, Node.harmless(what))) != null) {
            throw new IllegalStateException("GPIO " + first + " is wired twice");
        }
    }

    /** Lists a pin that is the user's choice, and adds the parameter that moves it. */
    void choose(int gpio, PinRole role, String parameter, String... targets) {
        wire(gpio, role, ", parameter " + parameter);
        parameter(parameter, targets);
    }

    boolean isFree(int gpio) {
        return !wiring.containsKey(gpio);
    }

    static String gpio(int number, boolean activeLow) {
        return "&gpio " + number + (activeLow ? " 1 /* GPIO_ACTIVE_LOW */" : " 0 /* GPIO_ACTIVE_HIGH */");
    }

    /** Switches on the first SPI controller, whose first chip select the module has. */
    Node spi(boolean reads) {
        wire(8, PinRole.SPI_SELECT, "");
        if (reads) {
            wire(9, PinRole.SPI_MISO, "");
        }
        wire(10, PinRole.SPI_MOSI, "");
        wire(11, PinRole.SPI_CLOCK, "");
        return at("spi0").strings("status", "okay");
    }

    /** Gives a panel a switched backlight, if the module has a pin for that. */
    void backlight(Node panel, int gpio) {
        if (datasheet.pins(PinRole.BACKLIGHT).isEmpty()) {
            note("The spec names no pin that switches the backlight, so Linux does not control it.");
        } else if (!isFree(gpio)) {
            warn("No GPIO is left for the backlight: tie its pin to the level that lights it.");
        } else {
            add("backlight: panel-backlight")
                    .strings("compatible", "gpio-backlight")
                    .comment("Assumed: a high level lights it.")
                    .cells("gpios", gpio(gpio, false));
            panel.cells("backlight", "&backlight");
            choose(gpio, PinRole.BACKLIGHT, "backlight-pin", "backlight gpios:4");
        }
    }

    void physicalSize(Node panel) {
        if (datasheet.activeArea().isEmpty()) {
            warn("The spec has no 'active-area', so width-mm and height-mm are 0, which Linux takes as unknown.");
        }
        panel.number("width-mm", millimetres(ActiveArea::widthMillimetres))
                .number("height-mm", millimetres(ActiveArea::heightMillimetres));
    }

    long millimetres(Function<ActiveArea, Rational> side) {
        return datasheet
                .activeArea()
                .map(side)
                .orElse(Rational.ZERO)
                .plus(Rational.of(1, 2))
                .floor();
    }

    void note(String text) {
        notes.add(text);
    }

    /** Tells the user now, and whoever reads the file later. */
    void warn(String text) {
        warnings.add(text);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    String source() {
        List<String> header = header();
        List<String> lines = new ArrayList<>(Node.block(header));
        lines.set(0, "/* " + generatedBy());
        lines.addAll(List.of("", "/dts-v1/;", "/plugin/;", ""));
        lines.addAll(root.lines());
        for (Node fragment : fragments.values()) {
            lines.add("");
            lines.addAll(fragment.lines());
        }
        return String.join("\n", lines) + "\n";
    }

    String generatedBy() {
        return "Generated by panelgen from " + Node.harmless(datasheet.part().fileName()) + ".";
    }

    private List<String> header() {
        Part part = datasheet.part();
        List<String> header = new ArrayList<>();
        paragraph(header, part.vendor() + " " + part.name() + " on a Raspberry Pi. " + part.description());
        header.add("");
        header.add("  dtc -@ -o /boot/firmware/overlays/" + installedName() + ".dtbo " + fileName() + ".dts");
        header.add("  and in config.txt: dtoverlay=" + installedName());
        paragraph(
                header,
                "The GPIO numbers are a suggested wiring, and no fact of the module. Move a pin that has a parameter"
                        + " with a line dtparam=PARAMETER=NUMBER below the dtoverlay line.");
        header.add("");
        header.addAll(wiring.values());
        notes.forEach(note -> paragraph(header, note));
        warnings.forEach(warning -> paragraph(header, "Warning: " + warning));
        return header;
    }

    private static void paragraph(List<String> lines, String text) {
        lines.add("");
        lines.addAll(Node.wrap(text, HEADER_WIDTH));
    }
}
