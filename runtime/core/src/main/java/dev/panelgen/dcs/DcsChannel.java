package dev.panelgen.dcs;

/** For generated code: carries the typed commands of a controller class through its driver, which sees each of them. */
public final class DcsChannel {
    private final DcsDriver driver;
    private final Chip chip;
    private final FrameMemory memory;

    DcsChannel(DcsDriver driver, Chip chip, FrameMemory memory) {
        this.driver = driver;
        this.chip = chip;
        this.memory = memory;
    }

    /** Sends a command and its parameters, and refuses any that is not a byte from 0 to 255. */
    public void write(Opcode command, int... bytes) {
        int[] copy = bytes.clone();
        for (int i = 0; i < copy.length; i++) {
            checkRange(command, "byte " + (i + 1), copy[i], 0, 0xFF);
        }
        driver.command(command, () -> chip.send(command.code(), copy, copy.length));
    }

    /** Sends a command and a table, and refuses one of another length than {@code least} to {@code most} bytes. */
    public void writeTable(Opcode command, int[] bytes, int least, int most) {
        checkRange(command, "the number of bytes", bytes.length, least, most);
        write(command, bytes);
    }

    /** Sends a command and {@code 0xRRGGBB} pixels, in the driver's pixel format. */
    public void writePixels(Opcode command, int[] pixels) {
        int[] copy = pixels.clone();
        driver.command(command, () -> memory.write(command, copy));
    }

    /** {@return the bytes of a command's reply, without the dummy} */
    public int[] read(Opcode command, int count) {
        checkRange(command, "the number of bytes", count, 1, 1 << 16);
        return driver.reply(command, () -> chip.read(command, count));
    }

    /** {@return a command's reply as {@code 0xRRGGBB} pixels} */
    public int[] readPixels(Opcode command, int count) {
        int stored = chip.panel.memory().width() * chip.panel.memory().height();
        checkRange(command, "the number of pixels", count, 1, stored);
        return driver.reply(command, () -> memory.read(command, count));
    }

    /** Refuses a field's value outside its documented range. */
    public void checkRange(Opcode command, String field, long value, long min, long max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(driver.name() + ": " + command.name() + ": " + field + " must be "
                    + (min == max ? Long.toString(min) : "from " + min + " to " + max) + ", not " + value);
        }
    }
}
