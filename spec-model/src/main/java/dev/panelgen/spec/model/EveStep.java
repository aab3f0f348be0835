package dev.panelgen.spec.model;

import dev.panelgen.spec.diagnostic.Position;
import java.time.Duration;
import java.util.List;

/**
 * One step of an EVE chip's boot or recovery, or of a module's init.
 *
 * @param action what it does
 * @param note a remark
 * @param assumption why it is assumed; empty if it is not
 * @param position where it stands
 */
public record EveStep(Action action, String note, String assumption, Position position) {
    /** What a step does. */
    public sealed interface Action {}

    /** Leaves the bus idle. */
    public record Wait(Duration time) implements Action {}

    /** Sends a host command without a parameter. */
    public record Host(EveController.HostCommand command) implements Action {}

    /** Gives the masked bits of a register a value, and keeps any others. */
    public record Write(ChipRegister register, long mask, long value) implements Action {
        /** {@return whether all bits are written} */
        public boolean isWhole() {
            return mask == register.whole().mask();
        }
    }

    /** Reads a register until its masked bits have a value. */
    public record Poll(ChipRegister register, long mask, long value, Duration limit) implements Action {}

    /** Takes the chip for another unless the masked bits of a register have a value. */
    public record Expect(ChipRegister register, long mask, long value) implements Action {}

    /** Notes a register's value. */
    public record Save(ChipRegister register) implements Action {}

    /** Writes a noted value back. */
    public record Restore(ChipRegister register) implements Action {}

    /** Writes a display list: words by name, each with its encoding. */
    public record WriteList(List<NamedValue> words) implements Action {}

    /** A step whose values come from the module or its wiring. */
    public enum Task implements Action {
        /** Chooses the internal or the external clock. */
        CLOCK_SOURCE,
        /** Selects the system clock. */
        SYSTEM_CLOCK,
        /** Tells the chip that clock. */
        FREQUENCY,
        /** Darkens the backlight. */
        BACKLIGHT_OFF,
        /** Runs the module's init. */
        MODULE_INIT,
        /** Starts the pixel clock. */
        PIXEL_CLOCK
    }
}
