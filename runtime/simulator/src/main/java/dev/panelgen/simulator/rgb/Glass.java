package dev.panelgen.simulator.rgb;

import dev.panelgen.rgb.RgbPanel;
import dev.panelgen.rgb.RgbWait;
import dev.panelgen.simulator.ProtocolViolation;
import dev.panelgen.simulator.recording.Notation;
import dev.panelgen.simulator.wire.Board;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.timing.rules.Breach;
import dev.panelgen.units.Quantity;
import java.time.Duration;
import java.util.List;

/** The panel's end of the wires: whether it shows the scan, and the rules that the host must keep. */
final class Glass {
    private final RgbPanel panel;
    private final Board board;
    private final VideoMode mode;
    private final List<String> objections;
    private boolean disp = true;
    private boolean inReset;
    private long resetFellAt;
    private long offSince;
    private long onSince;

    Glass(RgbPanel panel, VideoMode mode, Board board) {
        this.panel = panel;
        this.board = board;
        this.mode = mode;
        objections = panel.objectionsTo(mode);
    }

    boolean shows() {
        return isOn() && objections.isEmpty();
    }

    /** Takes the levels that the pins have when power arrives, or when they are first wired. */
    void powerUp(boolean dispHigh, boolean resetHigh) {
        disp = dispHigh;
        inReset = !resetHigh;
        resetFellAt = board.clock().nanoTime();
        offSince = resetFellAt;
        onSince = resetFellAt;
    }

    void setDisp(boolean high, long now) {
        disp = high;
        if (high) {
            onSince = now;
            require(panel.dispDelay(), inReset ? 0 : now - offSince, now, "DISP rose", "reset or DISP falling");
            checkMode();
        } else {
            offSince = now;
        }
    }

    void setReset(boolean high, long now) {
        inReset = !high;
        if (high) {
            offSince = now;
            onSince = now;
            require(panel.resetPulse(), now - resetFellAt, now, "RESET rose", "it fell");
        } else {
            resetFellAt = now;
        }
    }

    void setBacklight(boolean high, long now) {
        if (high) {
            require(panel.backlightDelay(), isOn() ? now - onSince : 0, now, "BACKLIGHT rose", "DISP rose");
        }
    }

    void checkMode() {
        if (isOn() && !objections.isEmpty()) {
            throw new ProtocolViolation(panel.module() + " at "
                    + Notation.time(board.clock().nanoTime()) + ": the panel is on, and scanned with " + mode + ": "
                    + String.join("; ", objections) + ".");
        }
    }

    private boolean isOn() {
        return disp && !inReset && board.faults().isPluggedIn();
    }

    private void require(RgbWait wait, long waited, long now, String event, String since) {
        if (Breach.of(wait.toLimit(event), Quantity.of(Duration.ofNanos(waited)))
                .isPresent()) {
            throw board.violation(
                    now,
                    event + " " + Notation.time(waited) + " after " + since,
                    "wait at least " + Notation.time(wait.time().toNanos()),
                    wait.source().toString());
        }
    }
}
