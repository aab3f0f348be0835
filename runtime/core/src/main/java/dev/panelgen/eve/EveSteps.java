package dev.panelgen.eve;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/**
 * For generated code: the steps of which a driver's boot and recovery are written. Each acts at once.
 *
 * <pre>{@code
 * protected void boot(EveSteps steps) {
 *     steps.hostCommand(steps.clockSource() == ClockSource.EXTERNAL ? 0x44 : 0x48, 0x00);
 *     steps.hostCommand(0x00, 0x00);
 *     steps.pause(Duration.ofMillis(300));
 *     steps.poll(REG_ID, 0xFF, 0x7C, Duration.ofSeconds(1));
 *     steps.expectChip(ROM_CHIPID, 0xFFFF, 0x1508);
 *     steps.backlightOff();
 *     steps.write(REG_HCYCLE, 816);
 *     steps.writeWords(0x300000, 0x02000000, 0x26000007, 0x00000000);
 *     steps.modify(REG_GPIOX, 0x8000, 0x8000);
 * }
 *
 * protected void recover(EveSteps steps) {
 *     steps.save(REG_COPRO_PATCH_PTR);
 *     steps.write(REG_CPURESET, 1);
 *     ...
 *     steps.restore(REG_COPRO_PATCH_PTR);
 * }
 * }</pre>
 */
public final class EveSteps {
    private final Chip chip;
    private final Backlight backlight;
    private final ClockSource clockSource;
    private final Map<EveRegister, Integer> saved = new HashMap<>();

    EveSteps(Chip chip, Backlight backlight, ClockSource clockSource) {
        this.chip = chip;
        this.backlight = backlight;
        this.clockSource = clockSource;
    }

    /** {@return the clock source of the wiring} */
    public ClockSource clockSource() {
        return clockSource;
    }

    /** Sends a host command, given its first two bytes. */
    public void hostCommand(int command, int parameter) {
        chip.link.hostCommand(command, parameter);
    }

    /** Leaves the bus idle for at least that long. */
    public void pause(Duration time) {
        chip.clock.sleepNanos(time.toNanos());
    }

    /** Writes a register. */
    public void write(EveRegister register, int value) {
        chip.link.write(register, value);
    }

    /** Writes 32-bit words to memory. */
    public void writeWords(int address, int... words) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * words.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(words);
        chip.link.write(address, bytes.array(), 0, bytes.capacity());
    }

    /** Gives the masked bits of a register a value and keeps the others. */
    public void modify(EveRegister register, int mask, int value) {
        chip.modify(register, mask, value);
    }

    /** Reads a register until its masked bits have a value, and fails with the likely causes after the limit. */
    public void poll(EveRegister register, int mask, int value, Duration limit) {
        chip.poll(register, mask, value, limit);
    }

    /** Fails unless the masked bits of the chip's identity have a value. */
    public void expectChip(EveRegister identity, int mask, int value) {
        int found = chip.link.read(identity) & mask;
        if (found != value) {
            throw chip.failure(Diagnosis.wrongChip(chip.panel, identity, found, value));
        }
    }

    /** Darkens the backlight, whichever its polarity. */
    public void backlightOff() {
        backlight.darken();
    }

    /** Notes a register's value for {@link #restore}. A sequence that failed and is repeated keeps its first note. */
    public void save(EveRegister register) {
        saved.computeIfAbsent(register, chip.link::read);
    }

    /** Writes back what {@link #save} noted. */
    public void restore(EveRegister register) {
        Integer value = saved.get(register);
        if (value == null) {
            throw new IllegalStateException(register.name() + " is restored without having been saved");
        }
        write(register, value);
    }

    void forgetSaved() {
        saved.clear();
    }
}
