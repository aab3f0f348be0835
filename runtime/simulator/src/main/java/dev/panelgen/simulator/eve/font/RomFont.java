package dev.panelgen.simulator.eve.font;

import dev.panelgen.simulator.eve.render.BitmapSetup;
import dev.panelgen.simulator.eve.render.Format;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** The stroke font at one size, as cells of a bitmap. Only the printable characters take up memory. */
final class RomFont {
    private static final int FIRST = ' ';
    private static final int COUNT = 95;

    private final int start;
    private final Format format;
    private final int width;
    private final int height;
    private final boolean fixedPitch;
    private final int cellBytes;
    private final double unit;
    private final double pen;
    private final AtomicReferenceArray<byte[]> cells = new AtomicReferenceArray<>(COUNT);

    RomFont(int start, Format format, int width, int height, boolean fixedPitch) {
        this.start = start;
        this.format = format;
        this.width = width;
        this.height = height;
        this.fixedPitch = fixedPitch;
        cellBytes = format.stride(width) * height;
        pen = Math.max(fixedPitch ? 1 : 1.15, height * 0.068);
        unit = (Math.round(height * (height <= 8 ? 0.75 : 0.61)) - pen) / Glyph.CAP_HEIGHT;
    }

    int end() {
        return start + COUNT * cellBytes;
    }

    BitmapSetup bitmap() {
        return new BitmapSetup(start - FIRST * cellBytes, format.code(), format.stride(width), height, width, height);
    }

    int advance(int code) {
        if (code < FIRST || code >= FIRST + COUNT) {
            return 0;
        }
        return fixedPitch
                ? width
                : (int) Math.min(width, Math.round(Glyph.of(code).width() * unit + pen + gap()));
    }

    private double gap() {
        return Math.max(1, height * 0.085);
    }

    int byteAt(int address) {
        int index = (address - start) / cellBytes;
        byte[] cell = cells.get(index);
        if (cell == null) {
            cell = draw(FIRST + index);
            cells.set(index, cell);
        }
        return cell[address - start - index * cellBytes] & 255;
    }

    private byte[] draw(int code) {
        Glyph glyph = Glyph.of(code);
        // Filling the whole-pixel advance exactly keeps the gaps between letters even.
        double room = advance(code) - pen - (fixedPitch ? 2 : gap());
        double natural = glyph.width() * Math.max(unit, fixedPitch ? 0.6 : 0);
        double inked = natural == 0 ? 0 : fixedPitch ? Math.min(natural, room) : room;
        double left = (advance(code) - inked) / 2;
        double crispLeft = Math.floor(left - pen / 2 + 0.25) + pen / 2;
        double baseline = Math.round(height * 0.79) - pen / 2;
        Glyph placed = glyph.placed(crispLeft, baseline, natural == 0 ? 0 : inked / glyph.width(), unit);
        byte[] cell = new byte[cellBytes];
        int bits = format.bits();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < advance(code); x++) {
                double ink = Math.max(0, Math.min(1, pen / 2 + 0.5 - placed.distanceTo(x + 0.5, y + 0.5)));
                int level = (int) Math.round(ink * ((1 << bits) - 1));
                cell[y * format.stride(width) + x * bits / 8] |= (byte) (level << (8 - bits - x * bits % 8));
            }
        }
        return cell;
    }
}
