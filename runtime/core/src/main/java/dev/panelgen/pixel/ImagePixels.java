package dev.panelgen.pixel;

import java.awt.image.BufferedImage;
import java.awt.image.ComponentSampleModel;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.SinglePixelPackedSampleModel;

/** Shows part of an image as {@code 0xRRGGBB} ints: in place where it is stored so, otherwise in a reused array. */
public final class ImagePixels {
    private int[] copy = new int[0];
    private int offset;
    private int stride;

    /** {@return an array that holds the rectangle at {@link #offset} and {@link #stride}, until the next call} */
    public int[] read(BufferedImage image, int x, int y, int width, int height) {
        Raster raster = image.getRaster();
        int type = image.getType();
        // A sub-image shares its parent's storage, and its raster holds the shift.
        int storedX = x - raster.getSampleModelTranslateX();
        int storedY = y - raster.getSampleModelTranslateY();
        if ((type == BufferedImage.TYPE_INT_RGB || type == BufferedImage.TYPE_INT_ARGB)
                && raster.getSampleModel() instanceof SinglePixelPackedSampleModel layout
                && raster.getDataBuffer() instanceof DataBufferInt data) {
            offset = data.getOffset() + layout.getOffset(storedX, storedY);
            stride = layout.getScanlineStride();
            return data.getData();
        }
        offset = 0;
        stride = width;
        if (copy.length < width * height) {
            copy = new int[width * height];
        }
        if (hasBytePerChannel(type)
                && raster.getSampleModel() instanceof ComponentSampleModel layout
                && raster.getDataBuffer() instanceof DataBufferByte data) {
            copyBytes(data, layout, storedX, storedY, width, height);
        } else if (image.getColorModel() instanceof IndexColorModel palette) {
            for (int i = 0; i < width * height; i++) {
                copy[i] = palette.getRGB(raster.getSample(x + i % width, y + i / width, 0));
            }
        } else if (type == BufferedImage.TYPE_INT_BGR) {
            for (int i = 0; i < width * height; i++) {
                int column = x + i % width;
                int row = y + i / width;
                copy[i] = raster.getSample(column, row, 0) << 16
                        | raster.getSample(column, row, 1) << 8
                        | raster.getSample(column, row, 2);
            }
        } else {
            image.getRGB(x, y, width, height, copy, 0, width);
        }
        return copy;
    }

    /** {@return the index of the first pixel} */
    public int offset() {
        return offset;
    }

    /** {@return the distance between rows} */
    public int stride() {
        return stride;
    }

    // Grey is taken as it is stored, as Java 2D draws it; getRGB would brighten it.
    private static boolean hasBytePerChannel(int type) {
        return type == BufferedImage.TYPE_3BYTE_BGR
                || type == BufferedImage.TYPE_4BYTE_ABGR
                || type == BufferedImage.TYPE_BYTE_GRAY;
    }

    private void copyBytes(DataBufferByte data, ComponentSampleModel layout, int x, int y, int width, int height) {
        byte[] bytes = data.getData();
        int step = layout.getPixelStride();
        boolean grey = layout.getNumBands() == 1;
        for (int row = 0, to = 0; row < height; row++) {
            int red = data.getOffset() + layout.getOffset(x, y + row, 0);
            int green = grey ? red : data.getOffset() + layout.getOffset(x, y + row, 1);
            int blue = grey ? red : data.getOffset() + layout.getOffset(x, y + row, 2);
            for (int at = 0; at < width * step; at += step) {
                copy[to++] =
                        (bytes[red + at] & 0xFF) << 16 | (bytes[green + at] & 0xFF) << 8 | (bytes[blue + at] & 0xFF);
            }
        }
    }
}
