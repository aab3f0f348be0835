package dev.panelgen.touch;

import dev.panelgen.bus.InputPin;

/** The protocol of one kind of touch chip. Its subclasses are generated, and the protected members are for them. */
public abstract class TouchChip {
    final int registerBytes;
    final int reportLength;
    final int points;
    final InputPin.Edge edge;

    /**
     * Takes the chip's dimensions.
     *
     * @param registerBytes the width of a register's number
     * @param reportLength the bytes of a report
     * @param points the records of a report
     * @param edge the edge with which the interrupt line announces one
     */
    protected TouchChip(int registerBytes, int reportLength, int points, InputPin.Edge edge) {
        this.registerBytes = registerBytes;
        this.reportLength = reportLength;
        this.points = points;
        this.edge = edge;
    }

    /** {@return a report with room for all of this chip's points} */
    public final TouchReport newReport() {
        return new TouchReport(points);
    }

    /**
     * Decodes the bytes of a report, with no bus and no allocation.
     *
     * @throws IllegalArgumentException if there are fewer bytes than a report has, or the report has too little room
     */
    public final void decode(byte[] bytes, TouchReport report) {
        if (bytes.length < reportLength || report.capacity() < points) {
            throw new IllegalArgumentException("the " + getClass().getSimpleName() + " needs " + reportLength
                    + " bytes and a report from its newReport(), but got " + bytes.length + " bytes and room for "
                    + report.capacity() + " points");
        }
        report.clear();
        report.conclude(isAllOnes(bytes) ? TouchReport.Status.INVALID : parse(bytes, report));
    }

    /** A bus that nothing drives reads as ones, and so do the registers of a chip that is still starting. */
    private boolean isAllOnes(byte[] bytes) {
        for (int i = 0; i < reportLength; i++) {
            if (bytes[i] != (byte) 0xFF) {
                return false;
            }
        }
        return true;
    }

    /** {@return the status of a report, after adding its fingers and gesture to an empty one} */
    protected abstract TouchReport.Status parse(byte[] bytes, TouchReport report);

    /** Fetches the bytes of a report. */
    protected abstract void read(TouchLink link, byte[] bytes);

    /** Tells the chip that a report, valid or not, has been read. */
    protected void acknowledge(TouchLink link) {}

    /** {@return the bytes of the firmware version; none if the chip cannot tell} */
    protected byte[] firmware(TouchLink link) {
        return new byte[0];
    }

    /** {@return the other address that the chip may have taken, or the same one if it has no choice} */
    protected int otherAddress(int address) {
        return address;
    }

    /** {@return whether the chip has that sequence, and the link the pins that it needs} */
    protected abstract boolean can(Sequence sequence, TouchLink link);

    /** Resets the chip by its pin. */
    protected void reset(TouchLink link) {}

    /** Resets the chip by command. */
    protected void softReset(TouchLink link) {}

    /** Prepares the chip after each reset and each waking. */
    protected void start(TouchLink link) {}

    /** Puts the chip to sleep. */
    protected void sleep(TouchLink link) {}

    /** Wakes the chip. */
    protected void wake(TouchLink link) {}

    /** {@return the low byte of the sum of the bytes from first to last} */
    protected static int sum(byte[] bytes, int first, int last) {
        int sum = 0;
        for (int i = first; i <= last; i++) {
            sum += bytes[i];
        }
        return sum & 0xFF;
    }

    /** {@return the exclusive or of the bytes from first to last} */
    protected static int xor(byte[] bytes, int first, int last) {
        int xor = 0;
        for (int i = first; i <= last; i++) {
            xor ^= bytes[i];
        }
        return xor & 0xFF;
    }

    /** The sequences that a chip or its wiring may lack. */
    protected enum Sequence {
        /** A reset by the pin. */
        RESET,
        /** A reset by command. */
        SOFT_RESET,
        /** Going to sleep. */
        SLEEP,
        /** Leaving sleep. */
        WAKE
    }
}
