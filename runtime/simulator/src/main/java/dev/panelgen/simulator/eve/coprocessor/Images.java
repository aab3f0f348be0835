package dev.panelgen.simulator.eve.coprocessor;

import dev.panelgen.display.Size;
import dev.panelgen.simulator.eve.render.BitmapSetup;
import dev.panelgen.simulator.eve.render.Format;
import dev.panelgen.simulator.eve.render.Op;
import java.util.Arrays;

/** CMD_LOADIMAGE and CMD_SETBITMAP. */
final class Images {
    private static final int GRAPHICS_BYTES = 1 << 20;
    private static final int PNG_WORKSPACE = 0x0F5800;
    private static final int FIRST_ASTC = 0x93B0;
    private static final int[] ASTC_WIDTHS = {4, 5, 5, 6, 6, 8, 8, 8, 10, 10, 10, 10, 12, 12};
    private static final int[] ASTC_HEIGHTS = {4, 4, 5, 5, 6, 5, 6, 8, 5, 6, 8, 10, 10, 12};

    private final Machine machine;
    private final Pen pen;
    private int[] lastProperties = new int[3];

    Images(Machine machine, Pen pen) {
        this.machine = machine;
        this.pen = pen;
    }

    /** The address, width and height of the last image loaded. */
    int[] lastProperties() {
        return lastProperties;
    }

    /** Returns the address after the image. */
    int load(Instruction in, byte[] file) {
        DecodedImage image = DecodedImage.of(file, in.has(Options.MONO));
        int address = in.get("ptr");
        int pixelsAt = address + image.palette().length;
        if (Integer.toUnsignedLong(address) + image.palette().length + image.pixels().length > GRAPHICS_BYTES) {
            throw new Fault("image does not fit in RAM_G");
        }
        machine.write(address, image.palette());
        machine.write(pixelsAt, image.pixels());
        if (DecodedImage.isPng(file)) {
            byte[] litter = new byte[GRAPHICS_BYTES - PNG_WORKSPACE];
            Arrays.fill(litter, (byte) 0xA5);
            machine.write(PNG_WORKSPACE, litter);
        }
        Size size = image.size();
        lastProperties = new int[] {address, size.width(), size.height()};
        if (in.has(Options.FULLSCREEN)) {
            machine.reportNotModelled("CMD_LOADIMAGE with OPT_FULLSCREEN: not scaled");
        }
        if (!in.has(Options.NODL)) {
            if (image.palette().length > 0) {
                pen.emit(Op.PALETTE_SOURCE.word(address));
            }
            setBitmap(pixelsAt, image.format().code(), size.width(), size.height());
        }
        return pixelsAt + image.pixels().length;
    }

    void setBitmap(int source, int code, int width, int height) {
        int astc = code - FIRST_ASTC;
        if (astc >= 0 && astc < ASTC_WIDTHS.length) {
            int stride = 16 * ((width + ASTC_WIDTHS[astc] - 1) / ASTC_WIDTHS[astc]);
            int rows = (height + ASTC_HEIGHTS[astc] - 1) / ASTC_HEIGHTS[astc];
            pen.emit(new BitmapSetup(source, Format.EXTENDED, stride, rows, width, height).words());
            pen.emit(Op.BITMAP_EXT_FORMAT.word(code));
        } else {
            Format format = Format.of(code);
            int stride = format == null ? width : format.stride(width);
            pen.emit(new BitmapSetup(source, code, stride, height, width, height).words());
        }
    }
}
