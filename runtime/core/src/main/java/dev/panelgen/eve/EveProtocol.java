package dev.panelgen.eve;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * For generated code: what the engine needs to know of a chip, from the controller's spec.
 *
 * <p>Registers, words and commands go by the names that the EVE family gives them, and a command has the family's
 * arguments.
 *
 * <pre>{@code
 * EveProtocol.builder()
 *         .register(Register.REG_ID, REG_ID)
 *         .word(Word.VERTEX2F, 0x40000000, 0x3FFF8000, 0x00007FFF)
 *         .command(Command.CMD_SWAP, 0xFFFFFF01)
 *         .constant(Constant.RAM_CMD, 0x308000)
 *         ...
 *         .build();
 * }</pre>
 */
public final class EveProtocol {
    private final Map<Register, EveRegister> registers;
    private final Map<Word, int[]> words;
    private final Map<Command, Integer> commands;
    private final Map<Constant, Integer> constants;

    private EveProtocol(Builder builder) {
        registers = complete(builder.registers, Register.values());
        words = complete(builder.words, Word.values());
        commands = complete(builder.commands, Command.values());
        constants = complete(builder.constants, Constant.values());
    }

    /** {@return a builder that knows nothing yet} */
    public static Builder builder() {
        return new Builder();
    }

    EveRegister get(Register register) {
        return Objects.requireNonNull(registers.get(register));
    }

    int get(Command command) {
        return Objects.requireNonNull(commands.get(command));
    }

    int get(Constant constant) {
        return Objects.requireNonNull(constants.get(constant));
    }

    /** Returns the word with all its fields zero. */
    int get(Word word) {
        return Objects.requireNonNull(words.get(word))[0];
    }

    int mask(Word word, int field) {
        return Objects.requireNonNull(words.get(word))[1 + field];
    }

    int field(Word word, int field, int value) {
        int mask = mask(word, field);
        return value << Integer.numberOfTrailingZeros(mask) & mask;
    }

    int encode(Word word, int value) {
        return get(word) | field(word, 0, value);
    }

    int encode(Word word, int first, int second) {
        return encode(word, first) | field(word, 1, second);
    }

    private static <K extends Enum<K>, V> Map<K, V> complete(Map<K, V> given, K[] all) {
        List<K> missing = new ArrayList<>(List.of(all));
        missing.removeAll(given.keySet());
        if (!missing.isEmpty()) {
            throw new IllegalStateException("the controller's protocol lacks " + missing);
        }
        return new EnumMap<>(given);
    }

    /** The registers that the engine uses. */
    public enum Register {
        /** Reads {@link Constant#ID} once the chip runs. */
        REG_ID,
        /** Counts scanned frames. */
        REG_FRAMES,
        /** Reads zero once the last list is on the screen. */
        REG_DLSWAP,
        /** Divides the system clock for the panel; zero stops it. */
        REG_PCLK,
        /** The column of a tag query. */
        REG_TAG_X,
        /** The row of a tag query. */
        REG_TAG_Y,
        /** The answer to a tag query. */
        REG_TAG,
        /** Holds {@link Constant#DISP}. */
        REG_GPIOX,
        /** The events since it was last read. */
        REG_INT_FLAGS,
        /** Switches the interrupt output. */
        REG_INT_EN,
        /** The events that reach the interrupt output. */
        REG_INT_MASK,
        /** The backlight's frequency. */
        REG_PWM_HZ,
        /** The backlight's duty. */
        REG_PWM_DUTY,
        /** Where the FIFO's next word goes. */
        REG_CMD_WRITE,
        /** Chooses the SPI lanes. */
        REG_SPI_WIDTH,
        /** The free bytes of the FIFO; no multiple of four after a fault. */
        REG_CMDB_SPACE,
        /** The FIFO's port. */
        REG_CMDB_WRITE
    }

    /** The display-list words that the engine sends or watches. */
    public enum Word {
        /** Ends a list. */
        DISPLAY,
        /** Clears; its fields are colour, stencil and tag. */
        CLEAR,
        /** Pushes the graphics state. */
        SAVE_CONTEXT,
        /** Pops the graphics state. */
        RESTORE_CONTEXT,
        /** Selects a bitmap handle. */
        BITMAP_HANDLE,
        /** Selects a bitmap's cell. */
        CELL,
        /** Starts a primitive. */
        BEGIN,
        /** Ends a primitive. */
        END,
        /** Sets the fraction bits of a vertex. */
        VERTEX_FORMAT,
        /** A vertex; its fields are x and y. */
        VERTEX2F
    }

    /** The coprocessor commands that the engine sends. */
    public enum Command {
        /** Starts a list. */
        CMD_DLSTART,
        /** Shows the list. */
        CMD_SWAP,
        /** Fills memory with a byte. */
        CMD_MEMSET,
        /** Copies memory. */
        CMD_MEMCPY,
        /** Decodes a PNG or JPEG. */
        CMD_LOADIMAGE,
        /** Turns the screen. */
        CMD_SETROTATE,
        /** Describes a bitmap to the current handle. */
        CMD_SETBITMAP,
        /** Unpacks a zlib stream into memory. */
        CMD_INFLATE
    }

    /** Addresses, limits and values. */
    public enum Constant {
        /** The first byte of the host command that runs the chip. */
        HOST_ACTIVE,
        /** The first byte of the host command that gates the core's clock. */
        HOST_STANDBY,
        /** The first byte of the host command that stops the oscillator. */
        HOST_SLEEP,
        /** The first byte of the host command that cuts the core's power. */
        HOST_PWRDOWN,
        /** How long the chip is left alone after it is woken, in microseconds. */
        WAKE_MICROS,
        /** What {@link Register#REG_ID} reads. */
        ID,
        /** The address of graphics memory. */
        RAM_G,
        /** The address of the FIFO's ring. */
        RAM_CMD,
        /** The size of the FIFO's ring. */
        RAM_CMD_BYTES,
        /** The address of the fault text. */
        RAM_ERR_REPORT,
        /** The size of the fault text. */
        RAM_ERR_REPORT_BYTES,
        /** How many bytes at the top of graphics memory are overwritten while a PNG decodes. */
        PNG_SCRATCH_BYTES,
        /** The value of {@link Register#REG_SPI_WIDTH} for one lane. */
        SPI_WIDTH_SINGLE,
        /** The value of {@link Register#REG_SPI_WIDTH} for two lanes. */
        SPI_WIDTH_DUAL,
        /** The value of {@link Register#REG_SPI_WIDTH} for four lanes. */
        SPI_WIDTH_QUAD,
        /** The mask in {@link Register#REG_SPI_WIDTH} that gives reads a second dummy byte. */
        SPI_WIDTH_EXTRA_DUMMY,
        /** The mask of the panel's enable line in {@link Register#REG_GPIOX}. */
        DISP,
        /** The duty at which the PWM output stays high. */
        PWM_DUTY_MAX,
        /** The slowest PWM, in hertz. */
        PWM_HZ_MIN,
        /** The fastest PWM, in hertz. */
        PWM_HZ_MAX,
        /** The rotation code for upright. */
        ROTATE_0,
        /** The rotation code for 90 degrees clockwise. */
        ROTATE_90,
        /** The rotation code for 180 degrees. */
        ROTATE_180,
        /** The rotation code for 270 degrees clockwise. */
        ROTATE_270,
        /** The primitive that draws bitmaps. */
        BITMAPS,
        /** The format of an opaque bitmap. */
        RGB565,
        /** The format of a bitmap with alpha. */
        ARGB4,
        /** The option that keeps a decoded image out of the display list. */
        OPT_NODL,
        /** The bitmap handle that the engine takes for drawing images. */
        IMAGE_HANDLE,
        /** The most columns or rows of a bitmap. */
        BITMAP_SIDE_MAX,
        /** The fraction bits of a vertex at the start of a list. */
        VERTEX_FORMAT_DEFAULT,
        /** The byte between the two labels of a toggle. */
        LABEL_SEPARATOR
    }

    /** Collects a protocol. Every register, word, command and constant is required. */
    public static final class Builder {
        private final Map<Register, EveRegister> registers = new EnumMap<>(Register.class);
        private final Map<Word, int[]> words = new EnumMap<>(Word.class);
        private final Map<Command, Integer> commands = new EnumMap<>(Command.class);
        private final Map<Constant, Integer> constants = new EnumMap<>(Constant.class);

        private Builder() {}

        /** {@return this builder, with a register} */
        public Builder register(Register role, EveRegister register) {
            registers.put(role, register);
            return this;
        }

        /** {@return this builder, with a word's opcode in place and the mask of each of its fields, in order} */
        public Builder word(Word role, int opcode, int... fieldMasks) {
            int[] layout = new int[1 + fieldMasks.length];
            layout[0] = opcode;
            System.arraycopy(fieldMasks, 0, layout, 1, fieldMasks.length);
            words.put(role, layout);
            return this;
        }

        /** {@return this builder, with the whole first word of a command} */
        public Builder command(Command role, int word) {
            commands.put(role, word);
            return this;
        }

        /** {@return this builder, with a constant} */
        public Builder constant(Constant role, int value) {
            constants.put(role, value);
            return this;
        }

        /**
         * {@return the protocol}
         *
         * @throws IllegalStateException if anything is missing
         */
        public EveProtocol build() {
            return new EveProtocol(this);
        }
    }
}
