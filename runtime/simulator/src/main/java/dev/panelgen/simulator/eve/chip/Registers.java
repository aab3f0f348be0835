package dev.panelgen.simulator.eve.chip;

import java.util.Arrays;

/** The stored values of the registers. */
final class Registers {
    private static final int SWAP_DONE = 0x01;

    private final int[] values =
            Arrays.stream(Register.values()).mapToInt(Register::reset).toArray();
    private final InterruptLine interrupt;

    Registers(InterruptLine interrupt) {
        this.interrupt = interrupt;
        interrupt.set(true);
    }

    @SuppressWarnings("EnumOrdinal") // The array is made from values(), and this is on the path of every FIFO word.
    int get(Register register) {
        return values[register.ordinal()];
    }

    @SuppressWarnings("EnumOrdinal")
    void set(Register register, int value) {
        values[register.ordinal()] = value;
        interrupt.set(get(Register.INT_EN) == 0 || (get(Register.INT_FLAGS) & get(Register.INT_MASK)) == 0);
    }

    void raise(int flag) {
        set(Register.INT_FLAGS, get(Register.INT_FLAGS) | flag);
    }

    void finishSwap() {
        set(Register.DLSWAP, 0);
        raise(SWAP_DONE);
    }

    boolean isSwapPending() {
        return get(Register.DLSWAP) != 0;
    }

    /** The 8-bit GPIO registers are a view of the 16-bit ones: DISP on top, and the two lowest pins. */
    void mirrorGpio(Register written) {
        int value = get(written);
        switch (written) {
            case GPIO -> set(Register.GPIOX, widened(value, get(Register.GPIOX)));
            case GPIO_DIR -> set(Register.GPIOX_DIR, widened(value, get(Register.GPIOX_DIR)));
            case GPIOX -> set(Register.GPIO, narrowed(value, get(Register.GPIO)));
            default -> set(Register.GPIO_DIR, narrowed(value, get(Register.GPIO_DIR)));
        }
    }

    private static int widened(int narrow, int wide) {
        return (wide & 0x7FFC) | (narrow & 0x80) << 8 | (narrow & 3);
    }

    private static int narrowed(int wide, int narrow) {
        return (narrow & 0x7C) | (wide >> 8 & 0x80) | (wide & 3);
    }

    boolean isDispHigh() {
        return (get(Register.GPIOX) & get(Register.GPIOX_DIR) & 0x8000) != 0;
    }
}
