package dev.panelgen.spec.dcs;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.DcsController;
import dev.panelgen.spec.model.DcsPixelFormat;
import dev.panelgen.spec.model.DcsStep;
import dev.panelgen.spec.model.DcsWiring;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.shape.Shapes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Settles which pixel formats a module can have, and which one its init chooses. */
final class PixelFormats {
    private PixelFormats() {}

    /** Returns the formats of an interface, narrowed to those that the module lists. */
    static List<DcsPixelFormat> on(
            HostInterface kind,
            DcsController controller,
            Optional<Located<List<DcsPixelFormat>>> listed,
            Findings findings) {
        List<DcsPixelFormat> carried = controller.interfaces().getOrDefault(kind, List.of());
        List<DcsPixelFormat> formats = carried.stream()
                .distinct()
                .filter(format -> listed.isEmpty() || listed.get().value().contains(format))
                .toList();
        if (formats.isEmpty() && listed.isPresent()) {
            findings.add(
                    listed.get().position(),
                    Code.IMPOSSIBLE_PIXEL_FORMAT,
                    controller.part().name() + " carries none of these formats on " + kind,
                    "add one of: " + carried.stream().map(Shapes::idOf).collect(Collectors.joining(", ")));
        }
        return formats;
    }

    /** Returns the last format that the init chooses, or else the first that the module can have. */
    static Optional<DcsPixelFormat> ofInit(
            List<DcsStep.Send> sends, DcsController controller, List<DcsWiring> wirings, Findings findings) {
        List<Map.Entry<DcsPixelFormat, Integer>> possible = controller.pixelFormats().entrySet().stream()
                .filter(format -> wirings.stream()
                        .anyMatch(wiring -> wiring.pixelFormats().contains(format.getKey())))
                .toList();
        Field field = controller
                .required(DcsCommand.Role.PIXEL_FORMAT)
                .field(Field.Role.PIXEL_FORMAT)
                .orElseThrow();
        Optional<DcsPixelFormat> chosen =
                possible.stream().map(Map.Entry::getKey).findFirst();
        for (DcsStep.Send send : sends) {
            if (possible.isEmpty()
                    || !send.is(DcsCommand.Role.PIXEL_FORMAT)
                    || send.bytes().isEmpty()) {
                continue;
            }
            int value = send.bytes().get(0);
            chosen = possible.stream()
                    .filter(format -> field.extract(format.getValue()) == field.extract(value))
                    .map(Map.Entry::getKey)
                    .findFirst();
            if (chosen.isEmpty()) {
                findings.add(
                        send.position(),
                        Code.IMPOSSIBLE_PIXEL_FORMAT,
                        send.name() + " " + Hex.of(value) + " chooses a pixel format that this module cannot have",
                        "send "
                                + possible.stream()
                                        .map(format ->
                                                Hex.of(format.getValue()) + " for " + Shapes.idOf(format.getKey()))
                                        .collect(Collectors.joining(" or ")));
            }
        }
        return chosen;
    }
}
