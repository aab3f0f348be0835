package dev.panelgen.eve;

import dev.panelgen.display.Size;
import dev.panelgen.eve.EveProtocol.Command;
import org.jspecify.annotations.Nullable;

/** The screen-sized bitmap behind {@code draw} and {@code fill}. It takes memory only once it is used. */
final class Canvas {
    /** A row this short costs no more to send than the command that would copy it. */
    private static final int SHORT_ROW = 8;

    private final Fifo fifo;
    private final GraphicsMemory memory;
    private final PixelWriter writer;
    private final CommandBuffer commands;
    private Size size;
    private volatile @Nullable EveImage image;

    Canvas(Chip chip, Fifo fifo, GraphicsMemory memory, PixelWriter writer) {
        this.fifo = fifo;
        this.memory = memory;
        this.writer = writer;
        commands = new CommandBuffer(chip.protocol);
        size = chip.panel.size();
    }

    @Nullable
    EveImage ready() {
        return image;
    }

    /** Returns the bitmap, which starts black, once no command in the FIFO can still touch it. */
    EveImage prepare() {
        fifo.drain();
        EveImage current = image;
        if (current == null) {
            current = memory.allocate("the canvas", size, false);
            try {
                commands.clear();
                commands.command(Command.CMD_MEMSET, current.address(), 0, current.bytes());
                run();
            } catch (RuntimeException e) {
                current.close();
                throw e;
            }
            image = current;
        }
        return current;
    }

    void release() {
        EveImage current = image;
        image = null;
        if (current != null) {
            current.close();
        }
    }

    void resize(Size screen) {
        release();
        size = screen;
    }

    void draw(int[] pixels, int offset, int stride, int x, int y, int width, int height) {
        int address = corner(x, y);
        int rowsAtOnce = width == size.width() ? height : 1;
        for (int row = 0; row < height; row += rowsAtOnce) {
            writer.write(address + row * pitch(), pixels, offset + row * stride, stride, width, rowsAtOnce, false);
        }
    }

    /** Sends one row and has the chip copy it, which for a whole screen is a few hundredths of the bytes. */
    void fill(int x, int y, int width, int height, int rgb) {
        int address = corner(x, y);
        int rowsSent = width <= SHORT_ROW ? height : 1;
        for (int row = 0; row < rowsSent; row++) {
            writer.fill(address + row * pitch(), rgb, width);
        }
        commands.clear();
        for (int row = rowsSent, rows; row < height; row += rows) {
            rows = width == size.width() ? Math.min(row, height - row) : 1;
            commands.command(Command.CMD_MEMCPY, address + row * pitch(), address, rows * width * EveImage.PIXEL_BYTES);
        }
        if (commands.length() > 0) {
            run();
        }
    }

    private int corner(int x, int y) {
        return prepare().address() + y * pitch() + x * EveImage.PIXEL_BYTES;
    }

    private int pitch() {
        return size.width() * EveImage.PIXEL_BYTES;
    }

    private void run() {
        fifo.send(commands);
        fifo.drain();
    }
}
