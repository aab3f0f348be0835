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
        if ((value & ~register.mask()) != 0) {
            throw new IllegalArgumentException(
                    driver.name() + ": " + register.name() + " takes 0 to " + register.mask() + ", not " + value);
        }
        if (register.address()
                == engine.chip.protocol.get(Register.REG_SPI_WIDTH).address()) {
            throw new IllegalArgumentException(
                    driver.name() + ": " + register.name() + " follows the wiring; choose the lanes there");
        }
        driver.run("writing " + register.name(), () -> engine.chip.link.write(register, value));
    }
}
