package dev.panelgen.timing;

import dev.panelgen.display.Size;
import dev.panelgen.units.Frequency;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import dev.panelgen.units.Unit;
import java.util.Objects;

/**
 * How a display engine scans a picture out over parallel RGB.
 *
 * @param pixelClock one cycle for each pixel
 * @param horizontal a line, in pixel clocks
 * @param vertical a frame, in lines
 * @param syncMode the signals that frame the picture
 * @param polarities their active levels, and the clock's edge
 */
public record VideoMode(
        Frequency pixelClock, Axis horizontal, Axis vertical, SyncMode syncMode, Polarities polarities) {
    /** Refuses a missing part. */
    public VideoMode {
        Objects.requireNonNull(pixelClock, "pixelClock");
        Objects.requireNonNull(horizontal, "horizontal");
        Objects.requireNonNull(vertical, "vertical");
        Objects.requireNonNull(syncMode, "syncMode");
        Objects.requireNonNull(polarities, "polarities");
    }

    /** {@return this mode at another clock} */
    public VideoMode withPixelClock(Frequency clock) {
        return new VideoMode(clock, horizontal, vertical, syncMode, polarities);
    }

    /** {@return this mode with another line} */
    public VideoMode withHorizontal(Axis line) {
        return new VideoMode(pixelClock, line, vertical, syncMode, polarities);
    }

    /** {@return this mode with another frame} */
    public VideoMode withVertical(Axis frame) {
        return new VideoMode(pixelClock, horizontal, frame, syncMode, polarities);
    }

    /** {@return this mode, framed by other signals} */
    public VideoMode withSyncMode(SyncMode signals) {
        return new VideoMode(pixelClock, horizontal, vertical, signals, polarities);
    }

    /** {@return this mode with other polarities} */
    public VideoMode withPolarities(Polarities levels) {
        return new VideoMode(pixelClock, horizontal, vertical, syncMode, levels);
    }

    /** {@return the visible picture} */
    public Size size() {
        return new Size(horizontal.active(), vertical.active());
    }

    /** {@return the exact length of a line, blanking included} */
    public Quantity linePeriod() {
        return new Quantity(Rational.of(horizontal.total(), pixelClock.hertz()), Unit.SECONDS).in(Unit.MICROSECONDS);
    }

    /** {@return the exact length of a frame, blanking included} */
    public Quantity framePeriod() {
        return new Quantity(Rational.of(clocksPerFrame(), pixelClock.hertz()), Unit.SECONDS).in(Unit.MILLISECONDS);
    }

    /** {@return the exact number of frames a second} */
    public Quantity frameRate() {
        return new Quantity(Rational.of(pixelClock.hertz(), clocksPerFrame()), Unit.HERTZ);
    }

    long clocksPerFrame() {
        return (long) horizontal.total() * vertical.total();
    }

    /** {@return the size, the totals, the clock and the frame rate} */
    @Override
    public String toString() {
        return size() + " in " + horizontal.total() + "x" + vertical.total() + " at " + pixelClock + ", "
                + frameRate().amount().toDecimal(4).toPlainString() + " Hz";
    }

    /**
     * A line or a frame, counted as Linux does: four parts that follow each other and add up to the total.
     *
     * @param active the visible part
     * @param frontPorch from there to the sync pulse
     * @param sync the pulse
     * @param backPorch from the end of the pulse to the visible part
     */
    public record Axis(int active, int frontPorch, int sync, int backPorch) {
        /** Refuses an empty picture, a negative part, and a total that no {@code int} holds. */
        public Axis {
            if (active < 1
                    || frontPorch < 0
                    || sync < 0
                    || backPorch < 0
                    || (long) active + frontPorch + sync + backPorch > Integer.MAX_VALUE) {
                throw new IllegalArgumentException("no video mode has active " + active + ", front porch " + frontPorch
                        + ", sync " + sync + " and back porch " + backPorch);
            }
        }

        /**
         * {@return the axis for a datasheet that counts its back porch from the start of the sync pulse}
         *
         * @throws IllegalArgumentException if the pulse is longer than that back porch
         */
        public static Axis ofBackPorchIncludingSync(int active, int frontPorch, int sync, int backPorchIncludingSync) {
            if (sync > backPorchIncludingSync) {
                throw new IllegalArgumentException("a sync pulse of " + sync + " does not fit a back porch of "
                        + backPorchIncludingSync + " that includes it");
            }
            return new Axis(active, frontPorch, sync, backPorchIncludingSync - sync);
        }

        /** {@return the back porch as such a datasheet counts it, from the start of the sync pulse} */
        public int backPorchIncludingSync() {
            return sync + backPorch;
        }

        /** {@return the sum of the four parts} */
        public int total() {
            return active + frontPorch + sync + backPorch;
        }
    }

    /** The signals that tell a panel where the picture is. */
    public enum SyncMode {
        /** HSYNC and VSYNC alone. */
        SYNC,
        /** HSYNC, VSYNC and DE. */
        SYNC_DE,
        /** DE alone. */
        DE;

        /** {@return whether HSYNC and VSYNC are driven} */
        public boolean usesSync() {
            return this != DE;
        }

        /** {@return whether DE is driven} */
        public boolean usesDe() {
            return this != SYNC;
        }
    }
}
