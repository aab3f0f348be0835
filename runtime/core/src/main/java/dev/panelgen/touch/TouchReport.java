package dev.panelgen.touch;

import java.util.Objects;

/** What a decoder made of one report, in the chip's own coordinates. It is filled again and again, and never grows. */
public final class TouchReport {
    /** The value of {@link #gesture} where there is none. */
    public static final int NO_GESTURE = -1;

    private final int[] ids;
    private final int[] xs;
    private final int[] ys;
    private Status status = Status.NOT_READY;
    private int fingers;
    private int gesture = NO_GESTURE;

    TouchReport(int points) {
        ids = new int[points];
        xs = new int[points];
        ys = new int[points];
    }

    /** Whether a report can be believed. */
    public enum Status {
        /** It lists every finger that is on the glass. */
        VALID,
        /** The chip has nothing new. That is not a release. */
        NOT_READY,
        /** It breaks a rule of the chip's, and tells nothing. */
        INVALID
    }

    int capacity() {
        return ids.length;
    }

    /** Only a valid report keeps what was added to it. */
    void conclude(Status newStatus) {
        status = newStatus;
        if (status != Status.VALID) {
            clear();
        }
    }

    void clear() {
        fingers = 0;
        gesture = NO_GESTURE;
    }

    /** For generated code: adds a finger that is on the glass. */
    public void add(int id, int x, int y) {
        ids[fingers] = id;
        xs[fingers] = x;
        ys[fingers] = y;
        fingers++;
    }

    /** For generated code: notes a gesture by the chip's code. */
    public void setGesture(int code) {
        gesture = code;
    }

    /** {@return whether the report can be believed} */
    public Status status() {
        return status;
    }

    /** {@return how many fingers are on the glass} */
    public int fingers() {
        return fingers;
    }

    /** {@return the id of a finger, counted from 0 in the report's order} */
    public int id(int finger) {
        return ids[Objects.checkIndex(finger, fingers)];
    }

    /** {@return a finger's position along the chip's x} */
    public int x(int finger) {
        return xs[Objects.checkIndex(finger, fingers)];
    }

    /** {@return a finger's position along the chip's y} */
    public int y(int finger) {
        return ys[Objects.checkIndex(finger, fingers)];
    }

    /** {@return the chip's code for the gesture, or {@link #NO_GESTURE}} */
    public int gesture() {
        return gesture;
    }

    int indexOf(int id, int from) {
        for (int finger = from; finger < fingers; finger++) {
            if (ids[finger] == id) {
                return finger;
            }
        }
        return -1;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(status.name());
        for (int i = 0; i < fingers; i++) {
            text.append(' ')
                    .append(ids[i])
                    .append('@')
                    .append(xs[i])
                    .append(',')
                    .append(ys[i]);
        }
        return gesture == NO_GESTURE ? text.toString() : text + " gesture 0x%02X".formatted(gesture);
    }
}
