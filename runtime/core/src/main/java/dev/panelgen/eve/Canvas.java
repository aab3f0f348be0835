package dev.panelgen.eve;

import dev.panelgen.display.Size;
import dev.panelgen.eve.EveProtocol.Command;
import dev.panelgen.pixel.WordLayout;
import dev.panelgen.update.Changes;
import dev.panelgen.update.Shadow;
import org.jspecify.annotations.Nullable;

/** The screen-sized bitmap behind {@code draw}, {@code present} and {@code fill}. It takes memory only once it is used. */
final class Canvas {
    /** A row this short costs no more to send than the command that would copy it. */
    private static final int SHORT_ROW = 8;

    private final Chip chip;
    private final Fifo fifo;
    private final GraphicsMemory memory;
    private final PixelWriter writer;
    private final CommandBuffer commands;
    private final Shadow shadow;
    private @Nullable CanvasUpdate update;
    private Size size;
    private volatile @Nullable EveImage image;

    Canvas(Chip chip, Fifo fifo, GraphicsMemory memory, PixelWriter writer) {
        this.chip = chip;
        this.fifo = fifo;
        this.memory = memory;
        this.writer = writer;
        commands = new CommandBuffer(chip.protocol);
        size = chip.panel.size();
        shadow = new Shadow(size, WordLayout.RGB565_BITS);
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
            shadow.blacken();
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
        shadow.resize(screen);
    }

    /** Notes that something other than drawing may have written to it. */
    void forget() {
        shadow.forget();
    }

    /** Notes a write to the chip's memory. */
    void expectWrite(int address, int length) {
        EveImage current = image;
        if (current != null && address < current.start + current.bytes() && address + length > current.start) {
            forget();
        }
    }

    void close() {
        if (update != null) {
            update.close();
        }
    }

    void present(int[] frame, int offset, int stride) {
        if (image == null) {
            prepare();
        }
        Changes changes = shadow.take(frame, offset, stride);
        if (!changes.isEmpty()) {
            if (update == null) {
                update = new CanvasUpdate(chip, fifo, writer, shadow);
            }
            update.send(changes, prepare().address());
        }
    }

    void draw(int[] pixels, int offset, int stride, int x, int y, int width, int height) {
        int address = corner(x, y);
        int rowsAtOnce = width == size.width() ? height : 1;
        for (int row = 0; row < height; row += rowsAtOnce) {
            writer.write(address + row * pitch(), pixels, offset + row * stride, stride, width, rowsAtOnce, false);
        }
        shadow.draw(pixels, offset, stride, x, y, width, height);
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
        shadow.fill(x, y, width, height, rgb);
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
