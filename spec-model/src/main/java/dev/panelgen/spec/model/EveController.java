package dev.panelgen.spec.model;

import dev.panelgen.eve.EveProtocol;
import dev.panelgen.units.Frequency;
import java.util.List;
import java.util.Optional;

/**
 * A chip of the EVE family, which draws from a display list.
 *
 * @param part its name and document
 * @param memory its memory map
 * @param hostCommands the commands that it takes even while it sleeps
 * @param systemClocks the clocks at which it can run
 * @param timing its timing tables
 * @param registers its registers
 * @param constants the sets of values that words and commands take
 * @param words its display-list words
 * @param commands its coprocessor's commands
 * @param driverValues the numbers that a driver works with
 * @param boot the steps from reset to a black screen
 * @param recovery the steps that follow a coprocessor fault
 */
public record EveController(
        Part part,
        List<Region> memory,
        List<HostCommand> hostCommands,
        List<SystemClock> systemClocks,
        List<Table> timing,
        List<ChipRegister> registers,
        List<EveConstants> constants,
        List<EveWord> words,
        List<EveCommand> commands,
        List<DriverValue> driverValues,
        List<EveStep> boot,
        List<EveStep> recovery)
        implements Controller {
    /** {@return the register with a role that every controller has} */
    public ChipRegister register(Enum<?> role) {
        return registers.stream().filter(it -> it.is(role)).findFirst().orElseThrow();
    }

    /** {@return the host command with a role} */
    public HostCommand hostCommand(HostCommand.Role role) {
        return hostCommands.stream()
                .filter(it -> it.role().equals(Optional.of(role)))
                .findFirst()
                .orElseThrow();
    }

    /** {@return the region with a role} */
    public Region region(Region.Role role) {
        return memory.stream()
                .filter(it -> it.role().equals(Optional.of(role)))
                .findFirst()
                .orElseThrow();
    }

    /** {@return the events that can interrupt the host, if the spec names them} */
    public Optional<EveConstants> interrupts() {
        return constants.stream().filter(EveConstants::areInterrupts).findFirst();
    }

    /**
     * One part of the memory map.
     *
     * @param heading its name and purpose
     * @param start its first address
     * @param bytes its size
     * @param role what a driver uses it for
     */
    public record Region(Heading heading, int start, int bytes, Optional<Region.Role> role) {
        /** The regions that a generator must be able to find. */
        public enum Role {
            /** Holds bitmaps. */
            GRAPHICS,
            /** Holds the display list. */
            DISPLAY_LIST
        }
    }

    /**
     * A command of three bytes.
     *
     * @param heading its name and purpose
     * @param code its first byte
     * @param role what a driver uses it for
     */
    public record HostCommand(Heading heading, int code, Optional<HostCommand.Role> role) {
        /** The host commands that a generator must be able to find. */
        public enum Role {
            /** Chooses the chip's own oscillator. */
            INTERNAL_CLOCK,
            /** Chooses a crystal or clock input. */
            EXTERNAL_CLOCK,
            /** Chooses the system clock. */
            SELECT_CLOCK
        }
    }

    /**
     * A clock at which the chip can run.
     *
     * @param frequency the clock
     * @param parameter the byte that selects it
     */
    public record SystemClock(Frequency frequency, Fact<Integer> parameter) {}

    /**
     * A number that a driver works with.
     *
     * @param role what it is for
     * @param written the name or number that the spec gives for it
     * @param fact its value
     */
    public record DriverValue(EveProtocol.Constant role, String written, Fact<Long> fact) {}
}
