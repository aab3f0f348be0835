package dev.panelgen.rgb;

import dev.panelgen.display.Rotation;
import dev.panelgen.update.Shadow;
import dev.panelgen.update.WindowCost;
import dev.panelgen.update.WindowPlanner;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The screen's pixels, upright and in the framebuffer's layout. They are turned and converted here, in cached memory,
 * and reach the framebuffer in long runs. The copy also keeps the picture while the framebuffer is blanked.
 */
final class Picture {
    /** Memory has no window to set. Assumed: starting a rectangle takes as long as converting 32 pixels. */
    private static final WindowCost COST = new WindowCost() {
        @Override
        public long bound() {
            return 0;
        }

        @Override
        public long pixels(int count) {
            return 32L + count;
        }
    };

    final Shadow shadow;
    private final WindowPlanner planner;
    private final Framebuffer framebuffer;
    private final int columns;
    private final int rows;
    private final int stride;
    private final int pixelBytes;
    private final ByteBuffer pixels;
    private final ByteBuffer outgoing;
    private final ByteBuffer blackRow;
    private final RowEncoder encoder;
    private final int[] row;
    private boolean hidden;

    // The upright rectangle that is being drawn.
    private int left;
    private int top;
    private int width;
    private int height;

    Picture(Framebuffer framebuffer) {
        this.framebuffer = framebuffer;
        columns = framebuffer.size().width();
        rows = framebuffer.size().height();
        stride = framebuffer.stride();
        pixelBytes = framebuffer.layout().bytesPerPixel();
        pixels = ByteBuffer.allocate(columns * rows * pixelBytes).order(ByteOrder.nativeOrder());
        outgoing = pixels.asReadOnlyBuffer();
        encoder = new RowEncoder(framebuffer.layout(), pixels, columns);
        row = new int[columns];
        shadow = new Shadow(framebuffer.size(), framebuffer.layout().visibleBits());
        planner = new WindowPlanner(framebuffer.size(), COST);
        // Black is not all zeros where there is an alpha channel.
        encoder.encode(row, 0, columns, 0);
        blackRow = ByteBuffer.wrap(Arrays.copyOf(pixels.array(), columns * pixelBytes))
                .asReadOnlyBuffer();
    }

    void draw(Rotation rotation, int[] source, int offset, int sourceStride, int x, int y, int w, int h) {
        store(rotation, source, offset, sourceStride, x, y, w, h);
        send();
        shadow.draw(source, offset, sourceStride, x, y, w, h);
    }

    void present(Rotation rotation, int[] frame, int offset, int frameStride) {
        int windows = planner.plan(shadow.take(frame, offset, frameStride));
        int pitch = shadow.width();
        for (int i = 0; i < windows; i++) {
            int x = planner.x(i);
            int y = planner.y(i);
            store(rotation, shadow.pixels(), y * pitch + x, pitch, x, y, planner.width(i), planner.height(i));
            write();
        }
        if (windows > 0 && !hidden) {
            framebuffer.flush();
        }
    }

    private void store(Rotation rotation, int[] source, int offset, int sourceStride, int x, int y, int w, int h) {
        place(rotation, x, y, w, h);
        int lastRow = (h - 1) * sourceStride;
        switch (rotation) {
            case DEGREES_0 -> convert(source, offset, 1, sourceStride);
            case DEGREES_90 -> convert(source, offset + lastRow, -sourceStride, 1);
            case DEGREES_180 -> convert(source, offset + lastRow + w - 1, -1, -sourceStride);
            case DEGREES_270 -> convert(source, offset + w - 1, sourceStride, -1);
        }
    }

    void fill(Rotation rotation, int x, int y, int w, int h, int rgb) {
        place(rotation, x, y, w, h);
        paint(rgb);
        shadow.fill(x, y, w, h, rgb);
    }

    private void paint(int rgb) {
        Arrays.fill(row, 0, width, rgb);
        encoder.encode(row, 0, width, top * columns + left);
        for (int line = 1; line < height; line++) {
            System.arraycopy(pixels.array(), start(0), pixels.array(), start(line), width * pixelBytes);
        }
        send();
    }

    /** Makes the picture black, and shows it. */
    void clear() {
        hidden = false;
        place(Rotation.DEGREES_0, 0, 0, columns, rows);
        paint(0);
        shadow.blacken();
    }

    /** Blanks the framebuffer. Drawing goes on in the copy. */
    void hide() {
        hidden = true;
        for (int line = 0; line < rows; line++) {
            framebuffer.write(line * stride, blackRow.clear());
        }
        framebuffer.flush();
    }

    /** Writes the whole copy to the framebuffer. */
    void show() {
        hidden = false;
        place(Rotation.DEGREES_0, 0, 0, columns, rows);
        send();
    }

    private void place(Rotation rotation, int x, int y, int w, int h) {
        width = rotation.swapsAxes() ? h : w;
        height = rotation.swapsAxes() ? w : h;
        left = switch (rotation) {
            case DEGREES_0 -> x;
            case DEGREES_90 -> columns - y - h;
            case DEGREES_180 -> columns - x - w;
            case DEGREES_270 -> y;
        };
        top = switch (rotation) {
            case DEGREES_0 -> y;
            case DEGREES_90 -> x;
            case DEGREES_180 -> rows - y - h;
            case DEGREES_270 -> rows - x - w;
        };
    }

    /** Takes the source index of the upright rectangle's top left, and its steps to the right and down. */
    private void convert(int[] source, int corner, int across, int down) {
        for (int line = 0; line < height; line++) {
            int from = corner + line * down;
            int to = (top + line) * columns + left;
            if (across == 1) {
                encoder.encode(source, from, width, to);
            } else {
                for (int i = 0; i < width; i++, from += across) {
                    row[i] = source[from];
                }
                encoder.encode(row, 0, width, to);
            }
        }
    }

    private void send() {
        write();
        if (!hidden) {
            framebuffer.flush();
        }
    }

    private void write() {
        if (hidden) {
            return;
        }
        // Rows with no gap between them are one write. Padding is never written: it may be another's pixels.
        int rowsAtOnce = width * pixelBytes == stride ? height : 1;
        for (int line = 0; line < height; line += rowsAtOnce) {
            outgoing.limit(start(line) + rowsAtOnce * width * pixelBytes).position(start(line));
            framebuffer.write((top + line) * stride + left * pixelBytes, outgoing);
        }
    }

    private int start(int line) {
        return ((top + line) * columns + left) * pixelBytes;
    }
}
