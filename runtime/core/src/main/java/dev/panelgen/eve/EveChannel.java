package dev.panelgen.eve;

import dev.panelgen.eve.EveProtocol.Register;

/** The way to the chip for a controller's generated registers and frames. Each access takes its turn on the display. */
public final class EveChannel {
    final EveDriver<?> driver;
    final Engine engine;

    EveChannel(EveDriver<?> driver, Engine engine) {
        this.driver = driver;
        this.engine = engine;
    }

    /** {@return a register's value, without the bits beyond its width} */
    public int read(EveRegister register) {
        return driver.ask("reading " + register.name(), () -> engine.chip.link.read(register));
    }

    /**
     * Writes a register.
     *
     * @throws IllegalArgumentException if the value does not fit, or the register chooses the SPI lanes
     */
    public void write(EveRegister register, int value) {
        requireWritable(register, register.name(), register.mask(), value);
        driver.run("writing " + register.name(), () -> engine.chip.link.write(register, value));
    }

    /** {@return the value of the field that has the bits of a mask} */
    public int readField(EveRegister register, int mask) {
        return (read(register) & mask) >>> Integer.numberOfTrailingZeros(mask);
    }

    /**
     * Writes the field that has the bits of a mask, and keeps the others.
     *
     * @throws IllegalArgumentException as {@link #write} does
     */
    public void writeField(EveRegister register, int mask, int value) {
        int shift = Integer.numberOfTrailingZeros(mask);
        requireWritable(register, "this field of " + register.name(), mask >>> shift, value);
        driver.run("writing " + register.name(), () -> engine.chip.modify(register, mask, value << shift));
    }

    /** {@return a value that must lie between two others, both included and all read without a sign} */
    public int within(String name, int value, int least, int most) {
        if (Integer.compareUnsigned(value, least) < 0 || Integer.compareUnsigned(value, most) > 0) {
            throw new IllegalArgumentException(driver.name() + ": " + name + " takes " + Integer.toUnsignedString(least)
                    + " to " + Integer.toUnsignedString(most) + ", not " + value);
        }
        return value;
    }

    private void requireWritable(EveRegister register, String name, int most, int value) {
        within(name, value, 0, most);
        if (register.address()
                == engine.chip.protocol.get(Register.REG_SPI_WIDTH).address()) {
            throw new IllegalArgumentException(
                    driver.name() + ": " + register.name() + " follows the wiring; choose the lanes there");
        }
    }
}
