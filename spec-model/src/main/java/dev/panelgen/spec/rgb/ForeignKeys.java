package dev.panelgen.spec.rgb;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.model.Pin;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.spec.sheet.ModuleFile;
import dev.panelgen.spec.yaml.Node;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds what has no place in the spec of a panel without a controller. */
final class ForeignKeys {
    private static final Set<PinRole> COMMAND_PINS =
            Set.of(PinRole.SPI_CLOCK, PinRole.SPI_DC, PinRole.PARALLEL_DC, PinRole.PARALLEL_WRITE);

    private ForeignKeys() {}

    /** Reports a spec that describes a controller without naming it, and returns whether it does. */
    static boolean lacksController(ModuleFile file, Node.Mapping root, Findings findings) {
        Optional<Diagnostic.Related> sign = keyIn(root, "init")
                .map(position -> new Diagnostic.Related(position, "only a controller has an init"))
                .or(() -> file.connectors().stream()
                        .flatMap(connector -> connector.pins().stream())
                        .filter(pin -> pin.roles().stream().anyMatch(COMMAND_PINS::contains))
                        .findFirst()
                        .map(Pin::position)
                        .map(position -> new Diagnostic.Related(position, "only a controller has this pin")));
        sign.ifPresent(related -> findings.add(Diagnostic.at(
                        root.position(),
                        Code.MISSING_KEY,
                        "this module has no 'controller'",
                        "add 'controller': a catalogue name, or a file beside this one")
                .and(related.position(), related.what())));
        return sign.isPresent();
    }

    static void check(ModuleFile file, Node.Mapping root, Findings findings) {
        refuse(root, List.of("pixel-formats", "clock-source", "system-clock", "backlight-polarity"), findings);
        if (root.get("panel").orElse(root) instanceof Node.Mapping panel) {
            refuse(panel, List.of("offset", "upright", "color-order", "inverted"), findings);
        }
        file.timing()
                .forEach(table -> table.rows().stream()
                        .filter(row -> !row.holdsOn(HostInterface.RGB))
                        .findFirst()
                        .ifPresent(row -> findings.add(
                                row.position(),
                                Code.BAD_VALUE,
                                row.symbol() + " holds only on " + row.interfaces()
                                        + ", but a bare panel's interface is rgb",
                                "correct or remove 'interfaces'")));
    }

    private static void refuse(Node.Mapping mapping, List<String> keys, Findings findings) {
        for (String key : keys) {
            keyIn(mapping, key)
                    .ifPresent(position -> findings.add(
                            position,
                            Code.UNKNOWN_KEY,
                            "'" + key + "' does not apply to a bare RGB panel, which a module without 'controller' is",
                            "remove '" + key + "', or name the controller"));
        }
    }

    private static Optional<Position> keyIn(Node.Mapping mapping, String key) {
        return mapping.entries().stream()
                .filter(entry ->
                        entry.key().text().equals(key) && !entry.value().isBlank())
                .map(entry -> entry.key().position())
                .findFirst();
    }
}
