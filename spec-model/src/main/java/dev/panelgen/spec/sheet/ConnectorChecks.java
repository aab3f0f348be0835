package dev.panelgen.spec.sheet;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.Connector;
import dev.panelgen.spec.model.Pin;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.spec.part.Distinct;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds gaps and clashes in one connector's pins. */
final class ConnectorChecks {
    private ConnectorChecks() {}

    static void check(Connector connector, Findings findings) {
        checkGaps(connector, findings);
        Set<Object> reportedRows = new HashSet<>();
        Distinct.by(connector.pins(), Pin::number, (first, second) -> {
            if (reportedRows.add(second.position())) {
                findings.add(clash(
                        second,
                        first,
                        "pin " + second.number() + " of " + connector.name() + " is both " + first.name() + " and "
                                + second.name(),
                        "correct the numbers of one row"));
            }
        });
        for (PinRole role : PinRole.values()) {
            List<Pin> pins = connector.pins().stream()
                    .filter(pin -> pin.roles().contains(role)
                            && (!role.isDataBus() || pin.bit().isPresent()))
                    .toList();
            pins.forEach(pin -> checkCarriesSignal(pin, role, findings));
            // Straps differ by name, data lines by bit, and any other signal has one pin.
            Distinct.by(pins, pin -> role == PinRole.STRAP ? pin.name() : pin.bit(), (first, second) -> {
                if (reportedRows.add(second.position())) {
                    String signal =
                            role + (role.isDataBus() ? " bit " + first.bit().getAsInt() : "");
                    findings.add(clash(
                            second,
                            first,
                            "pins " + first.number() + " and " + second.number() + " of " + connector.name()
                                    + " are both " + signal,
                            "leave it on one of them"));
                }
            });
        }
    }

    private static void checkGaps(Connector connector, Findings findings) {
        int expected = 1;
        for (Pin pin : connector.pins().stream()
                .sorted(Comparator.comparingInt(Pin::number))
                .toList()) {
            if (pin.number() > expected) {
                int last = pin.number() - 1;
                String gap = expected == last ? Integer.toString(last) : expected + "-" + last;
                findings.add(
                        pin.position(),
                        Code.PIN_GAP,
                        connector.name() + " has no " + (expected == last ? "pin " : "pins ") + gap,
                        "add the missing row; for an unconnected pin write '" + gap + ": NC'");
            }
            expected = pin.number() + 1;
        }
    }

    private static void checkCarriesSignal(Pin pin, PinRole role, Findings findings) {
        boolean dead = pin.direction().equals(Optional.of(Pin.Direction.NONE));
        if (dead || (pin.direction().equals(Optional.of(Pin.Direction.POWER)) && role != PinRole.BACKLIGHT)) {
            findings.add(
                    pin.position(),
                    Code.PIN_CLASH,
                    "this pin is " + (dead ? "not connected" : "a power pin") + ", so it cannot be " + role,
                    "correct 'io' or 'role'");
        }
    }

    private static Diagnostic clash(Pin pin, Pin other, String message, String fix) {
        return Diagnostic.at(pin.position(), Code.PIN_CLASH, message, fix)
                .and(other.position(), "the other stands here");
    }
}
