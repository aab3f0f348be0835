package dev.panelgen.spec.model;

import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.timing.Source;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A touch chip's report.
 *
 * @param read how it is fetched, and its length
 * @param header the fields that occur once
 * @param point the record that is repeated for each finger
 * @param checksum its checksum, if it has one
 * @param acknowledge what the host writes once it has read a report that was ready
 * @param source where it is printed
 */
public record TouchLayout(
        TouchStep.Read read,
        List<TouchField> header,
        Point point,
        Optional<Checksum> checksum,
        Optional<TouchStep.Write> acknowledge,
        Source source) {
    /** {@return the field of the header or the point that has a role} */
    public Optional<TouchField> field(TouchField.Role role) {
        return Stream.concat(header.stream(), point.fields().stream())
                .filter(field -> field.role().equals(Optional.of(role)))
                .findFirst();
    }

    /**
     * The repeated record.
     *
     * @param at the offset of the first in the report
     * @param size the bytes from one to the next
     * @param fields its fields, whose offsets count from its start
     * @param position where it stands
     */
    public record Point(int at, int size, List<TouchField> fields, Position position) {}

    /**
     * A byte that is computed from a run of others.
     *
     * @param kind how
     * @param at its offset
     * @param first the offset of the first byte that it covers
     * @param last the offset of the last
     * @param blank the value that is accepted as "not filled in", if any
     * @param position where it stands
     */
    public record Checksum(Kind kind, int at, int first, int last, Optional<Integer> blank, Position position) {
        /** How a checksum is computed. */
        public enum Kind {
            /** The low byte of the sum. */
            SUM,
            /** The low byte of the negated sum. */
            NEGATED_SUM,
            /** The exclusive or. */
            XOR
        }
    }
}
