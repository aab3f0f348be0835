package dev.panelgen.linux;

/** GPIO lines that were requested together. Bit i of a mask stands for the i-th of them. */
final class Lines {
    // From linux/gpio.h.
    private static final int SET_CONFIG = 0xC110B40D;
    private static final int GET_VALUES = 0xC010B40E;
    private static final int SET_VALUES = 0xC010B40F;

    final Descriptor descriptor;
    private final Struct values;
    private final Struct config;

    Lines(Host host, Descriptor descriptor) {
        this.descriptor = descriptor;
        values = new Struct(host, 16);
        config = new Struct(host, LineConfig.BYTES);
    }

    synchronized void set(long mask, long levels) {
        values.bytes.putLong(0, levels & mask).putLong(8, mask);
        descriptor.require(SET_VALUES, values, "cannot set the level");
    }

    synchronized long get(long mask) {
        values.bytes.putLong(0, 0).putLong(8, mask);
        descriptor.require(GET_VALUES, values, "cannot read the level");
        return values.bytes.getLong(0) & mask;
    }

    synchronized void configure(LineConfig next) {
        next.writeTo(config, 0);
        descriptor.require(SET_CONFIG, config, "cannot change direction");
    }
}
