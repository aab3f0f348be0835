package dev.panelgen.dcs;

import dev.panelgen.dcs.DcsProtocol.Role;

/** What the chip's registers hold, as learnt from the commands that pass. */
final class ChipState {
    /** A register whose content is not known. It equals no real content. */
    static final int UNKNOWN = -1;

    long columns;
    long pages;
    long scrollArea;
    long addressMode;
    long pixelFormat;
    Switch awake = Switch.UNKNOWN;
    Switch displayOn = Switch.UNKNOWN;
    Switch partial = Switch.UNKNOWN;
    Switch scrolling = Switch.UNKNOWN;
    /** Whether the tearing output gives one pulse a frame and no others. */
    Switch framePulse = Switch.UNKNOWN;

    // These are what was last asked for, not what is known, so they outlast a failure.
    int lastAddressMode;
    boolean inversionOn;
    boolean meantToSleep;

    ChipState(int addressMode) {
        lastAddressMode = addressMode;
        forget();
    }

    void forget() {
        columns = pages = scrollArea = addressMode = pixelFormat = UNKNOWN;
        awake = displayOn = partial = scrolling = framePulse = Switch.UNKNOWN;
    }

    /** Chips differ in which registers a reset keeps, so only the modes are known afterwards. */
    void reset() {
        forget();
        awake = displayOn = partial = scrolling = framePulse = Switch.OFF;
        inversionOn = false;
        meantToSleep = true;
    }

    void observe(Role role, int[] bytes, int count) {
        switch (role) {
            case SOFTWARE_RESET -> reset();
            case SLEEP_IN -> {
                awake = Switch.OFF;
                meantToSleep = true;
            }
            case SLEEP_OUT -> {
                awake = Switch.ON;
                meantToSleep = false;
            }
            case DISPLAY_OFF -> displayOn = Switch.OFF;
            case DISPLAY_ON -> displayOn = Switch.ON;
            case COLUMN_ADDRESS -> columns = join(bytes, count, 4);
            case PAGE_ADDRESS -> pages = join(bytes, count, 4);
            case SCROLL_AREA -> scrollArea = join(bytes, count, 6);
            case PIXEL_FORMAT -> pixelFormat = join(bytes, count, 1);
            case ADDRESS_MODE -> {
                addressMode = join(bytes, count, 1);
                lastAddressMode = count > 0 ? bytes[0] : lastAddressMode;
                // No datasheet says what becomes of the window.
                columns = pages = UNKNOWN;
            }
            case INVERSION_OFF -> inversionOn = false;
            case INVERSION_ON -> inversionOn = true;
            case NORMAL_MODE -> partial = scrolling = Switch.OFF;
            case PARTIAL_MODE -> partial = Switch.ON;
            case SCROLL_START -> scrolling = Switch.ON;
            case TEARING_OFF -> framePulse = Switch.OFF;
            // A chip ignores this command while the output is on, so it settles the mode only from off.
            case TEARING_ON ->
                framePulse = framePulse == Switch.OFF && join(bytes, count, 1) == 0 ? Switch.ON : Switch.UNKNOWN;
            case NOP, MEMORY_WRITE, MEMORY_READ, IDLE_OFF, IDLE_ON, PARTIAL_AREA -> {}
        }
    }

    private static long join(int[] bytes, int count, int length) {
        if (count != length) {
            return UNKNOWN;
        }
        long value = 0;
        for (int i = 0; i < count; i++) {
            value = value << 8 | bytes[i];
        }
        return value;
    }

    enum Switch {
        ON,
        OFF,
        UNKNOWN
    }
}
