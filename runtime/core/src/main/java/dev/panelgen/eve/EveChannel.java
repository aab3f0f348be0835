package dev.panelgen.eve;

import dev.panelgen.eve.EveProtocol.Register;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** For generated code: the way to the chip for a controller's registers and frames. Each access takes its turn on the display. */
public final class EveChannel {
    final EveDriver<?> driver;
    final Turns turns;
    final Engine engine;

    /** What a failure calls each register's access, kept so that only the first access builds the text. */
    private final Map<String, String> readings = new ConcurrentHashMap<>();

    private final Map<String, String> writings = new ConcurrentHashMap<>();

    EveChannel(EveDriver<?> driver, Turns turns, Engine engine) {
        this.driver = driver;
        this.turns = turns;
        this.engine = engine;
    }

    /** {@return a register's value, without the bits beyond its width} */
    public int read(EveRegister register) {
        return turns.read(readings.computeIfAbsent(register.name(), name -> "reading " + name), register);
    }

    /**
     * Writes a register.
     *
     * @throws IllegalArgumentException if the value does not fit, or the register chooses the SPI lanes
     */
    public void write(EveRegister register, int value) {
        within(register.name(), value, 0, register.mask());
        writeBits(register, Turns.WHOLE_REGISTER, value);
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
        if (Integer.compareUnsigned(value, mask >>> shift) > 0) {
            throw outOfRange("this field of " + register.name(), value, 0, mask >>> shift);
        }
        writeBits(register, mask, value << shift);
    }

    /** {@return a value that must lie between two others, both included and all read without a sign} */
    public int within(String name, int value, int least, int most) {
        if (Integer.compareUnsigned(value, least) < 0 || Integer.compareUnsigned(value, most) > 0) {
            throw outOfRange(name, value, least, most);
        }
        return value;
    }

    private IllegalArgumentException outOfRange(String name, int value, int least, int most) {
        return new IllegalArgumentException(driver.name() + ": " + name + " takes " + Integer.toUnsignedString(least)
                + " to " + Integer.toUnsignedString(most) + ", not " + value);
    }

    private void writeBits(EveRegister register, int mask, int bits) {
        if (register.address()
                == engine.chip.protocol.get(Register.REG_SPI_WIDTH).address()) {
            throw new IllegalArgumentException(
                    driver.name() + ": " + register.name() + " follows the wiring; choose the lanes there");
        }
        turns.write(writings.computeIfAbsent(register.name(), name -> "writing " + name), register, mask, bits);
    }
}
