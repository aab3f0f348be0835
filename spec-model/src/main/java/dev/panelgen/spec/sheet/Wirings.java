package dev.panelgen.spec.sheet;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.diagnostic.Spelling;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.Pin;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.spec.model.Wiring;
import dev.panelgen.spec.part.Distinct;
import dev.panelgen.spec.shape.Shapes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out which of its controller's interfaces a module has, and through which pins. */
public final class Wirings {
    private final ModuleFile file;
    private final Findings findings;

    private Wirings(ModuleFile file, Findings findings) {
        this.file = file;
        this.findings = findings;
    }

    /** {@return the wirings that the spec lists, or else all that its pins allow} */
    public static List<Wiring> resolve(ModuleFile file, Collection<HostInterface> ofController, Findings findings) {
        Wirings wirings = new Wirings(file, findings);
        return file.interfaces().isEmpty() ? wirings.allowed(ofController) : wirings.listed(ofController);
    }

    private List<Wiring> allowed(Collection<HostInterface> ofController) {
        List<Wiring> wirings = ofController.stream()
                .filter(candidate -> missing(candidate).isEmpty())
                .map(candidate -> new Wiring(candidate, uses(candidate), List.of(), ""))
                .toList();
        if (wirings.isEmpty() && !ofController.isEmpty()) {
            reportMissing(
                    ofController.iterator().next(), file.connectors().get(0).position());
        }
        return wirings;
    }

    private List<Wiring> listed(Collection<HostInterface> ofController) {
        List<Located<Wiring>> wirings = new ArrayList<>();
        for (Shapes.Keyed<HostInterface, ModuleFile.Selection> entry : file.interfaces()) {
            HostInterface kind = entry.key().value();
            Position position = entry.key().position();
            if (ofController.contains(kind)) {
                reportMissing(kind, position);
                Wiring wiring = new Wiring(
                        kind,
                        uses(kind),
                        straps(entry.value(), position),
                        entry.value().note());
                wirings.add(new Located<>(wiring, position));
            } else {
                findings.add(
                        position,
                        Code.UNKNOWN_NAME,
                        "this kind of module has no " + kind + " interface",
                        Spelling.choices(
                                ofController.stream().map(Object::toString).toList()));
            }
        }
        Distinct.by(
                wirings,
                wiring -> identity(wiring.value()),
                (first, second) -> findings.add(Diagnostic.at(
                                second.position(),
                                Code.DUPLICATE,
                                "nothing tells " + second.value().hostInterface() + " from "
                                        + first.value().hostInterface(),
                                "list each interface once, with straps of its own")
                        .and(first.position(), "the other stands here")));
        return wirings.stream().map(Located::value).toList();
    }

    private static Object identity(Wiring wiring) {
        return wiring.straps().isEmpty() ? wiring.hostInterface() : Set.copyOf(wiring.straps());
    }

    private List<Pin> pins(PinRole role) {
        return file.connectors().stream()
                .flatMap(connector -> connector.pins().stream())
                .filter(pin -> pin.roles().contains(role))
                .toList();
    }

    private List<String> missing(HostInterface kind) {
        if (file.connectors().isEmpty()) {
            return List.of();
        }
        List<String> missing = new ArrayList<>();
        for (PinRole role : Signals.of(kind).needed()) {
            List<Pin> pins = pins(role);
            if (pins.isEmpty()) {
                missing.add(role.toString());
            } else if (role == PinRole.PARALLEL_DATA) {
                String bits = IntStream.range(0, kind.dataLines())
                        .filter(bit -> pins.stream().noneMatch(pin -> pin.bit().equals(OptionalInt.of(bit))))
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(" "));
                if (!bits.isEmpty()) {
                    missing.add(role + " with bits " + bits);
                }
            }
        }
        return missing;
    }

    private void reportMissing(HostInterface kind, Position position) {
        List<String> missing = missing(kind);
        if (file.connectorsSound() && !missing.isEmpty()) {
            findings.add(
                    position,
                    Code.MISSING_PIN,
                    kind + " needs pins that no connector has: " + String.join(", ", missing),
                    "give those pins their 'role', or leave out an interface that the module lacks");
        }
    }

    /** Where a signal is on two connectors, the first is taken. */
    private List<Wiring.Use> uses(HostInterface kind) {
        Signals signals = Signals.of(kind);
        List<Wiring.Use> uses = new ArrayList<>();
        for (PinRole role : Stream.concat(signals.needed().stream(), signals.optional().stream())
                .toList()) {
            Set<OptionalInt> bits = new HashSet<>();
            for (Pin pin : pins(role)) {
                int bit = role.isDataBus() ? pin.bit().orElse(0) : 0;
                if (bit < kind.dataLines() && bits.add(OptionalInt.of(bit))) {
                    uses.add(new Wiring.Use(role, pin));
                }
            }
        }
        Distinct.by(uses, Wiring.Use::pin, (first, second) -> {
            boolean sharedData = second.role() == PinRole.SPI_MISO
                    && first.role() == PinRole.SPI_MOSI
                    && signals.optional().contains(PinRole.SPI_MISO);
            if (!sharedData) {
                findings.add(
                        second.pin().position(),
                        Code.PIN_CLASH,
                        "this pin cannot be both " + first.role() + " and " + second.role(),
                        "a pin's roles must belong to different interfaces");
            }
        });
        return List.copyOf(uses);
    }

    private List<Wiring.Strap> straps(ModuleFile.Selection selection, Position position) {
        List<Pin> pins = pins(PinRole.STRAP);
        List<String> names = pins.stream().map(Pin::name).distinct().toList();
        List<Wiring.Strap> straps = new ArrayList<>();
        Set<String> given = new HashSet<>();
        for (Shapes.Keyed<String, Boolean> strap : selection.straps()) {
            String name = strap.key().value();
            given.add(Spelling.closest(name, names).orElse(name));
            pins.stream()
                    .filter(pin -> pin.name().equals(name))
                    .findFirst()
                    .ifPresentOrElse(
                            pin -> straps.add(new Wiring.Strap(pin, strap.value())),
                            () -> reportUnknownStrap(strap.key(), names));
        }
        List<String> open = names.stream().filter(name -> !given.contains(name)).toList();
        if (!open.isEmpty() && straps.size() == selection.straps().size()) {
            findings.add(
                    position,
                    Code.MISSING_PIN,
                    "this interface gives no level for " + String.join(", ", open),
                    "give every strap pin 0 or 1 under 'straps'");
        }
        return List.copyOf(straps);
    }

    private void reportUnknownStrap(Located<String> name, List<String> names) {
        if (file.connectorsSound()) {
            findings.add(
                    name.position(),
                    Code.UNKNOWN_NAME,
                    "no strap pin is named '" + name.value() + "'",
                    names.isEmpty() ? "give that pin 'role: strap'" : Spelling.advice(name.value(), names));
        }
    }
}
