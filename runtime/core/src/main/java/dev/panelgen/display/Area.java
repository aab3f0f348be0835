package dev.panelgen.display;

import java.util.function.IntBinaryOperator;

/** A rectangle of a picture, to divide and to paint. Nothing is painted outside it. */
final class Area {
    private final int[] pixels;
    private final int stride;
    private final int origin;
    private final int width;
    private final int height;

    Area(int[] pixels, Size size) {
        this(pixels, size.width(), 0, size.width(), size.height());
    }

    private Area(int[] pixels, int stride, int origin, int width, int height) {
        this.pixels = pixels;
        this.stride = stride;
        this.origin = origin;
        this.width = Math.max(0, width);
        this.height = Math.max(0, height);
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    Area inset(int margin) {
        return part(margin, margin, width - 2 * margin, height - 2 * margin);
    }

    /** The columns between two shares of the width, counted in {@code parts}. */
    Area columns(int from, int to, int parts) {
        int left = width * from / parts;
        return part(left, 0, width * to / parts - left, height);
    }

    /** The rows between two shares of the height, counted in {@code parts}. */
    Area rows(int from, int to, int parts) {
        int top = height * from / parts;
        return part(0, top, width, height * to / parts - top);
    }

    private Area part(int x, int y, int columns, int rows) {
        return new Area(pixels, stride, origin + y * stride + x, columns, rows);
    }

    int get(int x, int y) {
        return pixels[origin + y * stride + x];
    }

    void fill(int rgb) {
        paint((x, y) -> rgb);
    }

    void paint(IntBinaryOperator colourAt) {
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                pixels[origin + y * stride + x] = colourAt.applyAsInt(x, y);
            }
        }
    }

    /** Centres a text, as large as fits but at most {@code maxScale} pixels to a dot. What cannot fit is cut short. */
    void write(String text, int maxScale, int rgb) {
        String shown = text.substring(0, Math.min(text.length(), (width + 1) / PixelFont.ADVANCE));
        int dots = PixelFont.width(shown);
        int scale = Math.min(maxScale, Math.min(width / dots, height / PixelFont.HEIGHT));
        if (scale < 1 || shown.isEmpty()) {
            return;
        }
        int rows = PixelFont.HEIGHT * scale;
        Area box = part((width - dots * scale) / 2, (height - rows) / 2, dots * scale, rows);
        box.paint((x, y) -> {
            int column = x / scale % PixelFont.ADVANCE;
            char character = shown.charAt(x / scale / PixelFont.ADVANCE);
            return column < PixelFont.WIDTH && PixelFont.isSet(character, column, y / scale) ? rgb : box.get(x, y);
        });
    }
}
