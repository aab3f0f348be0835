package dev.panelgen.spec.touch;

import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.TouchField;
import dev.panelgen.spec.model.TouchField.Piece;
import dev.panelgen.spec.model.TouchField.Role;
import dev.panelgen.spec.model.TouchLayout;
import dev.panelgen.spec.part.Distinct;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Checks that a report's fields fit it, keep apart, and say enough to find the fingers. */
final class LayoutChecks {
    private final TouchLayout layout;
    private final int points;
    private final Findings findings;
    private final List<Claim> claims = new ArrayList<>();

    /** Some bits of one byte of the report, and what they belong to. */
    private record Claim(String owner, int at, int mask, Position position) {}

    private LayoutChecks(TouchLayout layout, int points, Findings findings) {
        this.layout = layout;
        this.points = points;
        this.findings = findings;
    }

    static void check(TouchLayout layout, int points, Findings findings) {
        LayoutChecks checks = new LayoutChecks(layout, points, findings);
        layout.header().forEach(field -> checks.place(field, 0, layout.read().length(), "report"));
        layout.checksum().ifPresent(checks::checksum);
        checks.records();
        List<TouchField> all = Stream.concat(layout.header().stream(), layout.point().fields().stream())
                .toList();
        all.forEach(checks::values);
        checks.roles(all);
    }

    private void records() {
        TouchLayout.Point point = layout.point();
        int errors = findings.errorCount();
        // A fault of the record would be found again in each repeat of it.
        for (int index = 0; index < points && findings.errorCount() == errors; index++) {
            for (TouchField field : point.fields()) {
                place(field, point.at() + index * point.size(), point.size(), "point record");
            }
        }
        int used =
                point.fields().stream().mapToInt(LayoutChecks::lastByte).max().orElse(0) + 1;
        int needed = point.at() + (points - 1) * point.size() + used;
        if (used <= point.size() && needed > layout.read().length()) {
            findings.add(
                    point.position(),
                    Code.DOES_NOT_FIT,
                    points + " point records need a report of " + needed + " bytes, and it has "
                            + layout.read().length(),
                    "raise the report's 'length', or lower 'points'");
        }
    }

    private static int lastByte(TouchField field) {
        return field.pieces().stream().mapToInt(Piece::at).max().orElseThrow();
    }

    private void place(TouchField field, int start, int size, String within) {
        if (lastByte(field) >= size) {
            outside("'" + field.name() + "'", lastByte(field), size, within, field.position());
            return;
        }
        for (Piece piece : field.pieces()) {
            claim(new Claim("'" + field.name() + "'", start + piece.at(), piece.mask(), field.position()));
        }
    }

    private void outside(String what, int at, int size, String within, Position position) {
        findings.add(
                position,
                Code.DOES_NOT_FIT,
                what + " reaches byte " + at + " of a " + within + " that ends with byte " + (size - 1),
                "count offsets from 0 at the start of the " + within + ", not by register number");
    }

    private void claim(Claim claim) {
        claims.stream()
                .filter(other -> other.at() == claim.at() && (other.mask() & claim.mask()) != 0)
                .findFirst()
                .ifPresent(other -> findings.add(Diagnostic.at(
                                claim.position(),
                                Code.FIELD_OVERLAP,
                                claim.owner() + " and " + other.owner() + " share bits "
                                        + Hex.of(other.mask() & claim.mask()) + " of byte " + claim.at()
                                        + " of the report",
                                "give each its own bits, as \"2[7:4]\" and \"2[3:0]\"")
                        .and(other.position(), other.owner() + " stands here")));
        claims.add(claim);
    }

    private void checksum(TouchLayout.Checksum checksum) {
        int last = Math.max(checksum.at(), checksum.last());
        if (last >= layout.read().length()) {
            outside("the checksum", last, layout.read().length(), "report", checksum.position());
        } else if (checksum.at() >= checksum.first() && checksum.at() <= checksum.last()) {
            findings.add(
                    checksum.position(),
                    Code.BAD_VALUE,
                    "the checksum covers its own byte",
                    "leave it out of 'of'; where all bytes sum to zero, it is the negated-sum of the others");
        }
        claim(new Claim("the checksum", checksum.at(), 0xFF, checksum.position()));
    }

    private void values(TouchField field) {
        Stream.of(
                        field.allowed().stream(),
                        field.invalid().stream(),
                        field.max().stream(),
                        Stream.of(field.none()),
                        field.values().stream().map(TouchField.Gesture::code))
                .flatMap(Function.identity())
                .filter(value -> value >> field.width() != 0)
                .forEach(value -> findings.add(
                        field.position(),
                        Code.DOES_NOT_FIT,
                        Hex.of(value) + " does not fit the " + field.width() + " bits of '" + field.name() + "'",
                        "give the value of the field alone, shifted down to bit 0"));
        Distinct.names(
                field.values(), TouchField.Gesture::name, TouchField.Gesture::position, JavaNames::constant, findings);
        Distinct.by(
                field.values(),
                TouchField.Gesture::code,
                (first, second) -> findings.add(
                        second.position(),
                        Code.DUPLICATE,
                        "'" + second.name() + "' has the code of '" + first.name() + "'",
                        "keep one name for each code"));
    }

    private void roles(List<TouchField> all) {
        Distinct.by(
                all.stream().filter(field -> field.role().isPresent()).toList(),
                TouchField::role,
                (first, second) -> findings.add(Diagnostic.at(
                                second.position(),
                                Code.DUPLICATE,
                                "'" + second.name() + "' has the role of '" + first.name() + "'",
                                "write a split field once, with its pieces listed: at: [\"0[3:0]\", 1]")
                        .and(first.position(), "'" + first.name() + "' stands here")));
        Position point = layout.point().position();
        Stream.of(Role.X, Role.Y)
                .filter(role -> layout.field(role).isEmpty())
                .map(TouchFieldFormat::name)
                .forEach(role -> findings.add(
                        point, Code.MISSING_ROLE, "no field of the point is " + role, "add 'is: " + role + "' to one"));
        Stream.of(Role.EVENT, Role.READY)
                .flatMap(role -> layout.field(role).stream())
                .filter(field -> !field.hasRule())
                .forEach(field -> findings.add(
                        field.position(),
                        Code.MISSING_KEY,
                        "'" + field.name() + "' does not say which of its values count",
                        "add 'equals' with those that mean "
                                + (layout.header().contains(field) ? "a new report" : "a finger on the glass")));
        boolean counted = layout.field(Role.COUNT).isPresent()
                || layout.field(Role.EVENT).isPresent()
                || (points == 1 && layout.field(Role.TOUCHES).isPresent());
        if (!counted && layout.point().fields().stream().noneMatch(TouchField::hasRule)) {
            findings.add(
                    point,
                    Code.MISSING_ROLE,
                    "nothing tells a record with a finger from an empty one",
                    "add a field that is the count or the event, or give an empty record's value under 'invalid'");
        }
    }
}
