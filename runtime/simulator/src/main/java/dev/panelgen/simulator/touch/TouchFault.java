package dev.panelgen.simulator.touch;

/** Bad data that real touch chips have been seen to send. */
public enum TouchFault {
    /** Every byte of a report is FF. */
    ALL_ONES,
    /** A report counts one point more than the chip can track. */
    IMPOSSIBLE_COUNT,
    /** A finger that lifts vanishes without a lift record. A chip that has no such records always does that. */
    MISSING_LIFT,
    /** A finger is listed again, half a screen away. This waits for a report with a finger and a free record. */
    DUPLICATE_ID,
    /** The first finger is just outside the range. With no finger down, finger 0 is listed there. */
    OUT_OF_RANGE,
    /** The chip does not acknowledge its address. */
    NO_ACKNOWLEDGE
}
