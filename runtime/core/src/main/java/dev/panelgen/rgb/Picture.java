package dev.panelgen.rgb;

import dev.panelgen.display.Rotation;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The screen's pixels, upright and in the framebuffer's layout. They are turned and converted here, in cached memory,
 * and reach the framebuffer in long runs. The copy also keeps the picture while the framebuffer is blanked.
 */
final class Picture {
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
        // Black is not all zeros where there is an alpha channel.
        encoder.encode(row, columns, 0);
        blackRow = ByteBuffer.wrap(Arrays.copyOf(pixels.array(), columns * pixelBytes))
                .asReadOnlyBuffer();
    }

    void draw(Rotation rotation, int[] source, int offset, int sourceStride, int x, int y, int w, int h) {
        place(rotation, x, y, w, h);
        int lastRow = (h - 1) * sourceStride;
        switch (rotation) {
            case DEGREES_0 -> convert(source, offset, 1, sourceStride);
            case DEGREES_90 -> convert(source, offset + lastRow, -sourceStride, 1);
            case DEGREES_180 -> convert(source, offset + lastRow + w - 1, -1, -sourceStride);
            case DEGREES_270 -> convert(source, offset + w - 1, sourceStride, -1);
        }
        send();
    }

    void fill(Rotation rotation, int x, int y, int w, int h, int rgb) {
        place(rotation, x, y, w, h);
        Arrays.fill(row, 0, width, rgb);
        encoder.encode(row, width, top * columns + left);
        for (int line = 1; line < height; line++) {
            System.arraycopy(pixels.array(), start(0), pixels.array(), start(line), width * pixelBytes);
        }
        send();
    }

    /** Makes the picture black, and shows it. */
    void clear() {
        hidden = false;
        fill(Rotation.DEGREES_0, 0, 0, columns, rows, 0);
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
            if (across == 1) {
                System.arraycopy(source, from, row, 0, width);
            } else {
                for (int i = 0; i < width; i++, from += across) {
                    row[i] = source[from];
                }
            }
            encoder.encode(row, width, (top + line) * columns + left);
        }
    }

    private void send() {
        if (hidden) {
            return;
        }
        // Rows with no gap between them are one write. Padding is never written: it may be another's pixels.
        int rowsAtOnce = width * pixelBytes == stride ? height : 1;
        for (int line = 0; line < height; line += rowsAtOnce) {
            outgoing.limit(start(line) + rowsAtOnce * width * pixelBytes).position(start(line));
            framebuffer.write((top + line) * stride + left * pixelBytes, outgoing);
        }
        framebuffer.flush();
    }

    private int start(int line) {
        return ((top + line) * columns + left) * pixelBytes;
    }
}
