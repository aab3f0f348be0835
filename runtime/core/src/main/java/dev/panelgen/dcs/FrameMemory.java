package dev.panelgen.dcs;

import dev.panelgen.dcs.DcsProtocol.Field;
import dev.panelgen.dcs.DcsProtocol.Role;
import dev.panelgen.dcs.geometry.Orientation;
import dev.panelgen.display.Rotation;
import dev.panelgen.display.Size;
import dev.panelgen.pixel.PixelStream;
import dev.panelgen.pixel.WordLayout;
import dev.panelgen.update.Shadow;
import dev.panelgen.update.WindowPlanner;
import java.util.Arrays;

/** Writes and reads the chip's display memory in screen coordinates, sending only those settings that differ. */
final class FrameMemory {
    final Shadow shadow;
    private final WindowPlanner planner;
    private final Chip chip;
    private final DcsProtocol protocol;
    private final ChipState state;
    private final PixelFormat format;
    private final Orientation[] orientations;
    private final PixelStream stream = new PixelStream();

    FrameMemory(Chip chip, PixelFormat format) {
        this.chip = chip;
        this.format = format;
        protocol = chip.protocol;
        state = chip.state;
        orientations = Arrays.stream(Rotation.values())
                .map(rotation -> Orientation.of(chip.panel, rotation))
                .toArray(Orientation[]::new);
        Size screen = chip.panel.glass().size();
        shadow = new Shadow(screen, format == PixelFormat.RGB565 ? WordLayout.RGB565_BITS : WordLayout.RGB666_BITS);
        planner = new WindowPlanner(screen, chip.windowCost(format));
    }

    AddressOrder order(Rotation rotation) {
        return orientation(rotation).order();
    }

    /** Brings the address mode and the pixel format in line with the driver's. */
    void prepare(Rotation rotation) {
        orient(rotation);
        choose(format);
    }

    void orient(Rotation rotation) {
        AddressOrder order = order(rotation);
        int mode = with(state.lastAddressMode, Field.MIRROR_X, order.mirrorX());
        mode = with(mode, Field.MIRROR_Y, order.mirrorY());
        mode = with(mode, Field.EXCHANGE, order.exchanged());
        if (state.addressMode != mode) {
            chip.send(Role.ADDRESS_MODE, mode, 1);
        }
    }

    void draw(Rotation rotation, int[] pixels, int offset, int stride, int x, int y, int width, int height) {
        send(rotation, pixels, offset, stride, x, y, width, height);
        shadow.draw(pixels, offset, stride, x, y, width, height);
    }

    void present(Rotation rotation, int[] frame, int offset, int stride) {
        Orientation orientation = orientation(rotation);
        planner.startFrom(
                first(state.columns) - orientation.firstColumn(),
                first(state.pages) - orientation.firstPage(),
                length(state.columns),
                length(state.pages));
        int windows = planner.plan(shadow.take(frame, offset, stride));
        int pitch = shadow.width();
        for (int i = 0; i < windows; i++) {
            int x = planner.x(i);
            int y = planner.y(i);
            send(rotation, shadow.pixels(), y * pitch + x, pitch, x, y, planner.width(i), planner.height(i));
        }
    }

    /** Notes a command from the user or the init code. One that the engine does not know may do anything to memory. */
    void expect(int opcode) {
        Role role = protocol.roleOf(opcode);
        if (role == null || role == Role.SOFTWARE_RESET || role == Role.MEMORY_WRITE || role == Role.ADDRESS_MODE) {
            shadow.forget();
        }
    }

    void fill(Rotation rotation, int x, int y, int width, int height, int rgb) {
        select(rotation, x, y, width, height);
        write(protocol.command(Role.MEMORY_WRITE), stream.ofColor(rgb, width * height));
        shadow.fill(x, y, width, height, rgb);
    }

    /** Blackens all memory, also where there is no glass, in whatever address mode the init code has chosen. */
    void clear(Rotation rotation) {
        if (state.addressMode == ChipState.UNKNOWN) {
            orient(rotation);
        }
        boolean exchanged = (state.addressMode & protocol.mask(Field.EXCHANGE)) != 0;
        Size size = exchanged ? chip.panel.memory().swapped() : chip.panel.memory();
        window(0, 0, size.width(), size.height());
        write(protocol.command(Role.MEMORY_WRITE), stream.ofColor(0, size.width() * size.height()));
        shadow.blacken();
    }

    /** Writes into whatever window the chip has. */
    void write(Opcode command, int[] pixels) {
        write(command, stream.of(pixels, 0, pixels.length, pixels.length, 1));
    }

    /** Reads from whatever window the chip has. */
    int[] read(Opcode command, int count) {
        chip.requireReadable(command, 3L * count);
        int[] pixels = new int[count];
        read(command, pixels, 0, count);
        return pixels;
    }

    /** Chip select must stay low throughout a reply, so each transfer reads a window of its own. */
    int[] read(Rotation rotation, int x, int y, int width, int height) {
        Opcode command = protocol.command(Role.MEMORY_READ);
        int most = chip.maxReadPixels(command);
        int columnStep = Math.min(most, width);
        int rowStep = Math.min(Math.max(1, most / width), height);
        int[] pixels = new int[width * height];
        for (int row = 0; row < height; row += rowStep) {
            int rows = Math.min(rowStep, height - row);
            for (int column = 0; column < width; column += columnStep) {
                int columns = Math.min(columnStep, width - column);
                select(rotation, x + column, y + row, columns, rows);
                read(command, pixels, row * width + column, columns * rows);
            }
        }
        return pixels;
    }

    private void send(Rotation rotation, int[] pixels, int offset, int stride, int x, int y, int width, int height) {
        select(rotation, x, y, width, height);
        write(protocol.command(Role.MEMORY_WRITE), stream.of(pixels, offset, stride, width, height));
    }

    private static int first(long bounds) {
        return (int) (bounds >> 16);
    }

    private static int length(long bounds) {
        return bounds == ChipState.UNKNOWN ? 0 : (int) (bounds & 0xFFFF) - first(bounds) + 1;
    }

    private void write(Opcode command, PixelStream pixels) {
        choose(format);
        chip.sendPixels(command, pixels, format);
    }

    private void read(Opcode command, int[] pixels, int offset, int count) {
        // Replies have 18 bits a pixel, and some chips give them only in that format.
        if (protocol.has(PixelFormat.RGB666)) {
            choose(PixelFormat.RGB666);
        }
        chip.readPixels(command, pixels, offset, count);
    }

    private Orientation orientation(Rotation rotation) {
        return orientations[rotation.degrees() / 90];
    }

    private void select(Rotation rotation, int x, int y, int width, int height) {
        Orientation orientation = orientation(rotation);
        orient(rotation);
        window(orientation.firstColumn() + x, orientation.firstPage() + y, width, height);
    }

    private void window(int column, int page, int width, int height) {
        long columns = (long) column << 16 | (column + width - 1);
        long pages = (long) page << 16 | (page + height - 1);
        if (state.columns != columns) {
            chip.send(Role.COLUMN_ADDRESS, columns, 4);
        }
        if (state.pages != pages) {
            chip.send(Role.PAGE_ADDRESS, pages, 4);
        }
    }

    private int with(int mode, Field field, boolean set) {
        return set ? mode | protocol.mask(field) : mode & ~protocol.mask(field);
    }

    private void choose(PixelFormat wanted) {
        int parameter = protocol.parameterFor(wanted);
        if (state.pixelFormat == ChipState.UNKNOWN
                || ((state.pixelFormat ^ parameter) & protocol.mask(Field.PIXEL_FORMAT)) != 0) {
            chip.send(Role.PIXEL_FORMAT, parameter, 1);
        }
    }
}
