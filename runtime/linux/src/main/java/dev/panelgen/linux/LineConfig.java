package dev.panelgen.linux;

import dev.panelgen.linux.GpioChip.Bias;

/**
 * A gpio_v2_line_config. Bit i of a mask stands for the i-th line of the request, not for GPIO i.
 *
 * @param flags those of the lines that are not outputs
 * @param outputs the lines that are driven
 * @param levels their first levels, without which the kernel drives them low
 */
record LineConfig(long flags, long outputs, long levels) {
    static final int BYTES = 272;

    private static final byte[] ZEROS = new byte[BYTES];
    private static final long INPUT = 0x4;
    private static final long OUTPUT = 0x8;
    private static final long BOTH_EDGES = 0x10 | 0x20;
    private static final int FLAGS_ATTRIBUTE = 1;
    private static final int LEVELS_ATTRIBUTE = 2;

    /** Any other lines of the request are plain inputs. */
    static LineConfig outputs(long outputs, long levels) {
        return new LineConfig(INPUT, outputs, levels);
    }

    static LineConfig inputWithEdges(Bias bias) {
        long pull = switch (bias) {
            case UNCHANGED -> 0;
            case PULL_UP -> 0x100;
            case PULL_DOWN -> 0x200;
            case NONE -> 0x400;
        };
        return new LineConfig(INPUT | BOTH_EDGES | pull, 0, 0);
    }

    void writeTo(Struct struct, int at) {
        // Recent kernels refuse a config whose unused attributes are not all zero.
        struct.bytes.put(at, ZEROS).putLong(at, flags);
        if (outputs != 0) {
            struct.bytes.putInt(at + 8, 2);
            attribute(struct, at + 32, FLAGS_ATTRIBUTE, OUTPUT);
            attribute(struct, at + 56, LEVELS_ATTRIBUTE, levels);
        }
    }

    private void attribute(Struct struct, int at, int id, long value) {
        struct.bytes.putInt(at, id).putLong(at + 8, value).putLong(at + 16, outputs);
    }
}
