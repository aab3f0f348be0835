package dev.panelgen.spec.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A memory-mapped register.
 *
 * @param heading its name and purpose
 * @param address where it is
 * @param whole all its bits as one field, with their range or named values
 * @param access whether it can be read and written
 * @param reset its value after a reset, if known
 * @param fields its named parts
 * @param role what it is used for: a {@link Role}, or one of the engine's {@link dev.panelgen.eve.EveProtocol.Register}
 */
public record ChipRegister(
        Heading heading,
        int address,
        Field whole,
        Access access,
        Optional<Long> reset,
        List<Field> fields,
        Optional<Enum<?>> role) {
    /** {@return its name, as printed} */
    public String name() {
        return heading.name();
    }

    /** {@return whether it has that role} */
    public boolean is(Enum<?> other) {
        return role.isPresent() && role.get().equals(other);
    }

    /** {@return the bytes that an access to it covers} */
    public int bytes() {
        return whole.width() <= 8 ? 1 : whole.width() <= 16 ? 2 : 4;
    }

    /** What a host may do with a register. */
    public enum Access {
        /** Read it. */
        READ("r"),
        /** Write it. */
        WRITE("w"),
        /** Both. */
        BOTH("rw");

        private final String id;

        Access(String id) {
            this.id = id;
        }

        @Override
        public String toString() {
            return id;
        }
    }

    /** The registers that checks and generated code must be able to find, beside those that the engine uses. */
    public enum Role {
        /** Is told the system clock. */
        FREQUENCY,
        /** Turns the picture. */
        ROTATE,
        /** The pixel clocks in a line. */
        H_CYCLE,
        /** The clock of the first visible pixel. */
        H_OFFSET,
        /** The visible pixels. */
        H_SIZE,
        /** The clock at which HSYNC starts. */
        H_SYNC_START,
        /** The clock at which HSYNC ends. */
        H_SYNC_END,
        /** The lines in a frame. */
        V_CYCLE,
        /** The first visible line. */
        V_OFFSET,
        /** The visible lines. */
        V_SIZE,
        /** The line at which VSYNC starts. */
        V_SYNC_START,
        /** The line at which VSYNC ends. */
        V_SYNC_END;

        /** {@return whether this is one of the ten registers of the video timing} */
        public boolean isTiming() {
            return this != FREQUENCY && this != ROTATE;
        }

        /** {@return the name that specs use, such as {@code h.sync-start}} */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replaceFirst("_", ".").replace('_', '-');
        }
    }
}
