package dev.panelgen.dcs;

import dev.panelgen.bus.HostInterface;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** For generated code: what the engine needs to know of a chip's command set, from the controller's spec. */
public final class DcsProtocol {
    private final Map<Role, Opcode> commands;
    private final Map<Field, Integer> masks;
    private final Map<PixelFormat, Integer> pixelFormats;
    private final Map<Read, Integer> dummyClocks;
    private final @Nullable Role[] roles = new Role[256];

    private DcsProtocol(Builder builder) {
        commands = new EnumMap<>(builder.commands);
        masks = new EnumMap<>(builder.masks);
        pixelFormats = new EnumMap<>(builder.pixelFormats);
        dummyClocks = Map.copyOf(builder.dummyClocks);
        commands.forEach((role, command) -> roles[command.code()] = role);
    }

    /** {@return a builder that knows nothing yet} */
    public static Builder builder() {
        return new Builder();
    }

    boolean has(Role role) {
        return commands.containsKey(role);
    }

    boolean has(PixelFormat format) {
        return pixelFormats.containsKey(format);
    }

    Opcode command(Role role) {
        return require(commands, role);
    }

    @Nullable
    Role roleOf(int opcode) {
        return roles[opcode];
    }

    /** Returns no bits for a field that the chip lacks. */
    int mask(Field field) {
        return masks.getOrDefault(field, 0);
    }

    int parameterFor(PixelFormat format) {
        return require(pixelFormats, format);
    }

    OptionalInt dummyClocks(Opcode command, HostInterface hostInterface) {
        Integer clocks = dummyClocks.get(new Read(command.code(), hostInterface));
        return clocks == null ? OptionalInt.empty() : OptionalInt.of(clocks);
    }

    private static <K, V> V require(Map<K, V> map, K key) {
        V value = map.get(key);
        if (value == null) {
            throw new UnsupportedOperationException("the controller has no " + key);
        }
        return value;
    }

    private record Read(int opcode, HostInterface hostInterface) {}

    /** The commands that the engine sends or watches. Each has the parameters that the DCS standard gives it. */
    public enum Role {
        /** Does nothing. */
        NOP,
        /** Resets the chip. */
        SOFTWARE_RESET,
        /** Enters sleep. */
        SLEEP_IN,
        /** Leaves sleep. */
        SLEEP_OUT,
        /** Blanks the glass. */
        DISPLAY_OFF,
        /** Shows memory. */
        DISPLAY_ON,
        /** Sets the window's first and last column. */
        COLUMN_ADDRESS,
        /** Sets the window's first and last page. */
        PAGE_ADDRESS,
        /** Writes pixels from the window's start. */
        MEMORY_WRITE,
        /** Reads pixels from the window's start. */
        MEMORY_READ,
        /** Sets the address order. */
        ADDRESS_MODE,
        /** Sets the pixel format. */
        PIXEL_FORMAT,
        /** Ends inversion. */
        INVERSION_OFF,
        /** Inverts the picture. */
        INVERSION_ON,
        /** Returns to full colour. */
        IDLE_OFF,
        /** Shows eight colours. */
        IDLE_ON,
        /** Ends partial mode and scrolling. */
        NORMAL_MODE,
        /** Shows only the partial area. */
        PARTIAL_MODE,
        /** Sets the partial area's first and last row. */
        PARTIAL_AREA,
        /** Sets the fixed and the scrolling rows. */
        SCROLL_AREA,
        /** Sets the row at the top of the scrolling area. */
        SCROLL_START,
        /** Silences the tearing output. */
        TEARING_OFF,
        /** Starts the tearing output. */
        TEARING_ON
    }

    /** The bits of the address mode and of the pixel format that the engine sets or watches. */
    public enum Field {
        /** MX. */
        MIRROR_X,
        /** MY. */
        MIRROR_Y,
        /** MV. */
        EXCHANGE,
        /** ML. */
        REFRESH_UPWARDS,
        /** BGR. */
        BGR,
        /** The bits of the pixel format that count on SPI and 8080 buses. */
        PIXEL_FORMAT
    }

    /** Collects the facts. */
    public static final class Builder {
        private final Map<Role, Opcode> commands = new EnumMap<>(Role.class);
        private final Map<Field, Integer> masks = new EnumMap<>(Field.class);
        private final Map<PixelFormat, Integer> pixelFormats = new EnumMap<>(PixelFormat.class);
        private final Map<Read, Integer> dummyClocks = new HashMap<>();

        private Builder() {}

        /** {@return this builder, knowing the command with that role} */
        public Builder command(Role role, Opcode command) {
            commands.put(role, command);
            return this;
        }

        /** {@return this builder, knowing which bits of its parameter a field takes} */
        public Builder field(Field field, int mask) {
            masks.put(field, mask);
            return this;
        }

        /** {@return this builder, knowing the parameter that chooses a pixel format} */
        public Builder pixelFormat(PixelFormat format, int parameter) {
            pixelFormats.put(format, parameter);
            return this;
        }

        /** {@return this builder, knowing how many clocks pass before the replies to some reads on a serial bus} */
        public Builder dummyClocks(HostInterface hostInterface, int clocks, Opcode... reads) {
            for (Opcode read : reads) {
                dummyClocks.put(new Read(read.code(), hostInterface), clocks);
            }
            return this;
        }

        /** {@return the protocol} */
        public DcsProtocol build() {
            return new DcsProtocol(this);
        }
    }
}
