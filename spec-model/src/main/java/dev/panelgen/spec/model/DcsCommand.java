package dev.panelgen.spec.model;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.timing.Source;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A command of a DCS controller.
 *
 * @param name its mnemonic
 * @param opcode its first byte
 * @param title what it does
 * @param role what a driver uses it for
 * @param parameters what follows it; {@link Layout#none} for nothing
 * @param leastParameters the fewest parameter bytes that may be sent
 * @param reply what it returns; {@link Layout#none} unless it is a read
 * @param dummyClocks the clocks before the reply on each serial interface; where one is absent, the datasheet does not
 *     say. An 8080 bus always has one dummy read
 * @param resetValue its parameters after a hardware reset; empty if not stated
 * @param permanent whether it changes non-volatile memory
 * @param note a remark
 * @param assumption what is in doubt about it; empty if nothing is
 * @param source where it is printed
 * @param position where it stands
 */
public record DcsCommand(
        String name,
        int opcode,
        String title,
        Optional<Role> role,
        Layout parameters,
        int leastParameters,
        Layout reply,
        Map<HostInterface, Integer> dummyClocks,
        List<Integer> resetValue,
        boolean permanent,
        String note,
        String assumption,
        Source source,
        Position position) {
    /** {@return whether the command has that role} */
    public boolean is(Role other) {
        return role.equals(Optional.of(other));
    }

    /** {@return the fields of its reply if it is a read, and otherwise those of its parameters} */
    public List<Field> fields() {
        return (isRead() ? reply : parameters) instanceof Layout.Words words ? words.fields() : List.of();
    }

    /** {@return whether the command returns something} */
    public boolean isRead() {
        return reply.length() > 0;
    }

    /** {@return the parameter field with that role} */
    public Optional<Field> field(Field.Role fieldRole) {
        if (!(parameters instanceof Layout.Words words)) {
            return Optional.empty();
        }
        return words.fields().stream()
                .filter(field -> field.role().equals(Optional.of(fieldRole)))
                .findFirst();
    }

    /** The commands that a driver must be able to find. Each has the parameters that the DCS standard gives it. */
    public enum Role {
        /** Does nothing. */
        NOP(true, 0),
        /** Resets the chip. */
        SOFTWARE_RESET(true, 0),
        /** Enters sleep. */
        SLEEP_IN(true, 0),
        /** Leaves sleep. */
        SLEEP_OUT(true, 0),
        /** Blanks the glass. */
        DISPLAY_OFF(true, 0),
        /** Shows memory. */
        DISPLAY_ON(true, 0),
        /** Sets the window's first and last column. */
        COLUMN_ADDRESS(true, 4),
        /** Sets the window's first and last page. */
        PAGE_ADDRESS(true, 4),
        /** Writes pixels from the window's start. */
        MEMORY_WRITE(true, Integer.MAX_VALUE),
        /** Sets the address order. It has fields for mirror-x, mirror-y, exchange and bgr. */
        ADDRESS_MODE(true, 1),
        /** Sets the pixel format. It has a pixel-format field. */
        PIXEL_FORMAT(true, 1),
        /** Writes pixels from where the last write ended. */
        MEMORY_WRITE_CONTINUE(false, Integer.MAX_VALUE),
        /** Reads pixels from the window's start. */
        MEMORY_READ(false, 0),
        /** Reads pixels from where the last read ended. */
        MEMORY_READ_CONTINUE(false, 0),
        /** Ends inversion. */
        INVERSION_OFF(false, 0),
        /** Inverts the picture. */
        INVERSION_ON(false, 0),
        /** Returns to full colour. */
        IDLE_OFF(false, 0),
        /** Shows eight colours. */
        IDLE_ON(false, 0),
        /** Ends partial mode and scrolling. */
        NORMAL_MODE(false, 0),
        /** Shows only the partial area. */
        PARTIAL_MODE(false, 0),
        /** Sets the partial area's first and last row. */
        PARTIAL_AREA(false, 4),
        /** Sets the fixed and the scrolling rows. */
        SCROLL_AREA(false, 6),
        /** Sets the row at the top of the scrolling area. */
        SCROLL_START(false, 2),
        /** Silences the tearing output. */
        TEARING_OFF(false, 0),
        /** Starts the tearing output. */
        TEARING_ON(false, 1),
        /** Reads the power mode. */
        READ_POWER_MODE(false, 0),
        /** Reads the whole status. */
        READ_STATUS(false, 0);

        private final boolean required;
        private final int parameterBytes;

        Role(boolean required, int parameterBytes) {
            this.required = required;
            this.parameterBytes = parameterBytes;
        }

        /** {@return whether every DCS controller must have it} */
        public boolean isRequired() {
            return required;
        }

        /** {@return the {@link Layout#length} of its parameters} */
        public int parameterBytes() {
            return parameterBytes;
        }
    }
}
