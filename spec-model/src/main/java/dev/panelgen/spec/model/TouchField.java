package dev.panelgen.spec.model;

import dev.panelgen.spec.diagnostic.Position;
import java.util.List;
import java.util.Optional;

/**
 * A field of a touch report.
 *
 * @param name its printed name
 * @param role what the driver takes from it
 * @param pieces its bits, the most significant first
 * @param allowed the values of which it must have one; empty if any will do
 * @param invalid the values that it must not have
 * @param max its greatest valid value
 * @param values the gestures that its values stand for
 * @param none a gesture field's value while there is no gesture
 * @param note a remark
 * @param position where it stands
 */
public record TouchField(
        String name,
        Optional<Role> role,
        List<Piece> pieces,
        List<Integer> allowed,
        List<Integer> invalid,
        Optional<Integer> max,
        List<Gesture> values,
        int none,
        String note,
        Position position) {
    /** {@return how many bits it has} */
    public int width() {
        return pieces.stream().mapToInt(Piece::width).sum();
    }

    /** {@return whether some of its values are ruled out} */
    public boolean hasRule() {
        return !allowed.isEmpty() || !invalid.isEmpty() || max.isPresent();
    }

    /** What a field tells. */
    public enum Role {
        /** Whether there is a new report. */
        READY,
        /** How many records, from the first on, are filled in. */
        COUNT,
        /** How many fingers there are, in whichever records. */
        TOUCHES,
        /** The gesture. */
        GESTURE,
        /** Whether the record's finger is on the glass. */
        EVENT,
        /** Which finger the record is about. */
        ID,
        /** The position along the chip's x. */
        X,
        /** The position along the chip's y. */
        Y
    }

    /**
     * A run of bits within one byte.
     *
     * @param at the byte's offset
     * @param high the highest bit
     * @param low the lowest bit
     */
    public record Piece(int at, int high, int low) {
        /** {@return how many bits it has} */
        public int width() {
            return high - low + 1;
        }

        /** {@return its bits in their place} */
        public int mask() {
            return ((1 << width()) - 1) << low;
        }
    }

    /**
     * A named gesture.
     *
     * @param name its printed name
     * @param code its value
     * @param position where it stands
     */
    public record Gesture(String name, int code, Position position) {}
}
