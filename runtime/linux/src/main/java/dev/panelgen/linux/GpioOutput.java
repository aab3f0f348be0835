package dev.panelgen.linux;

import dev.panelgen.bus.OutputPin;

/** An output, from {@link GpioChip#output}. */
public final class GpioOutput implements OutputPin, AutoCloseable {
    private final Lines line;

    GpioOutput(Lines line) {
        this.line = line;
    }

    @Override
    public void set(boolean high) {
        line.set(1, high ? 1 : 0);
    }

    /** Gives the line back to the kernel. Closing again does nothing. */
    @Override
    public void close() {
        line.descriptor.close();
    }

    /** {@return the chip and the line} */
    @Override
    public String toString() {
        return line.descriptor.toString();
    }
}
