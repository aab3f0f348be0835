package dev.panelgen.touch;

import dev.panelgen.display.Display;
import dev.panelgen.display.Rotation;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;

/** Turns reports, which list the fingers that are there, into events, which tell what changed. */
final class Tracker {
    private final Display display;
    private final Projection projection;
    private final long releaseNanos;
    private final Finger[] fingers;
    private int gesture = TouchReport.NO_GESTURE;
    private int events;

    /** Counts passes over the fingers, so that one ends if its listener has begun another, as by closing the sensor. */
    private int pass;

    private static final class Finger {
        boolean down;
        int id;
        int uprightX;
        int uprightY;
        int x;
        int y;
        boolean inDoubt;
        long doubtedSince;
    }

    Tracker(Display display, Projection projection, int points, Duration releaseAfter) {
        this.display = display;
        this.projection = projection;
        releaseNanos = releaseAfter.toNanos();
        fingers = new Finger[points];
        Arrays.setAll(fingers, index -> new Finger());
    }

    boolean anyDown() {
        for (Finger finger : fingers) {
            if (finger.down) {
                return true;
            }
        }
        return false;
    }

    /** Returns how many events the report gave. Fingers leave before others come, so there is always room. */
    int update(TouchReport report, long now, TouchListener listener) {
        int thisPass = ++pass;
        events = 0;
        boolean valid = report.status() == TouchReport.Status.VALID && report.fingers() <= fingers.length;
        for (int i = 0; i < fingers.length && pass == thisPass; i++) {
            Finger finger = fingers[i];
            if (finger.down) {
                int index = report.indexOf(finger.id, 0);
                if (valid && index < 0) {
                    lift(finger, listener);
                } else if (!valid || !isBelievable(report, index)) {
                    doubt(finger, now, listener);
                }
            }
        }
        for (int index = 0; valid && index < report.fingers() && pass == thisPass; index++) {
            if (report.indexOf(report.id(index), 0) == index && isBelievable(report, index)) {
                place(report.id(index), report.x(index), report.y(index), listener);
            }
        }
        if (valid && pass == thisPass && report.gesture() != gesture) {
            gesture = report.gesture();
            if (gesture != TouchReport.NO_GESTURE) {
                events++;
                listener.onGesture(gesture);
            }
        }
        return events;
    }

    void releaseAll(TouchListener listener) {
        pass++;
        gesture = TouchReport.NO_GESTURE;
        for (Finger finger : fingers) {
            if (finger.down) {
                lift(finger, listener);
            }
        }
    }

    /** Of records that share an id the first counts, unless it is all zeros, as registers are that were never set. */
    private boolean isBelievable(TouchReport report, int index) {
        int x = report.x(index);
        int y = report.y(index);
        return projection.contains(x, y) && !(x == 0 && y == 0 && report.indexOf(report.id(index), index + 1) >= 0);
    }

    /** The time counts from the first doubt, so that one bad report lifts no finger however seldom a program polls. */
    private void doubt(Finger finger, long now, TouchListener listener) {
        if (!finger.inDoubt) {
            finger.inDoubt = true;
            finger.doubtedSince = now;
        } else if (now - finger.doubtedSince >= releaseNanos) {
            lift(finger, listener);
        }
    }

    private void place(int id, int rawX, int rawY, TouchListener listener) {
        Finger finger = slotFor(id);
        boolean wasDown = finger.down;
        finger.down = true;
        finger.id = id;
        finger.inDoubt = false;
        finger.uprightX = projection.uprightX(rawX, rawY);
        finger.uprightY = projection.uprightY(rawX, rawY);
        if (project(finger) || !wasDown) {
            tell(wasDown ? Touch.Kind.MOVE : Touch.Kind.DOWN, finger, listener);
        }
    }

    private Finger slotFor(int id) {
        Finger free = null;
        for (Finger finger : fingers) {
            if (finger.down && finger.id == id) {
                return finger;
            }
            if (!finger.down && free == null) {
                free = finger;
            }
        }
        return Objects.requireNonNull(free);
    }

    private void lift(Finger finger, TouchListener listener) {
        finger.down = false;
        project(finger);
        tell(Touch.Kind.UP, finger, listener);
    }

    /** Returns whether the finger's place in the current rotation has changed. */
    private boolean project(Finger finger) {
        Rotation rotation = display.rotation();
        int x = projection.x(rotation, finger.uprightX, finger.uprightY);
        int y = projection.y(rotation, finger.uprightX, finger.uprightY);
        boolean moved = x != finger.x || y != finger.y;
        finger.x = x;
        finger.y = y;
        return moved;
    }

    private void tell(Touch.Kind kind, Finger finger, TouchListener listener) {
        events++;
        listener.onTouch(kind, finger.id, finger.x, finger.y);
    }
}
