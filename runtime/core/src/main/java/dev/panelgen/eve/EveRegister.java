package dev.panelgen.eve;

/**
 * For generated code: a register of the chip. It is read and written in the fewest bytes that hold it: 1, 2 or 4.
 *
 * @param name its name in the chip's datasheet
 * @param address where it is
 * @param bits its width, from 1 to 32
 */
public record EveRegister(String name, int address, int bits) {
    /** Refuses a width that no access can carry. */
    public EveRegister {
        if (bits < 1 || bits > 32) {
            throw new IllegalArgumentException(name + " cannot be " + bits + " bits wide");
        }
    }

    int bytes() {
        return bits <= 8 ? 1 : bits <= 16 ? 2 : 4;
    }

    int mask() {
        return -1 >>> (32 - bits);
    }
}
