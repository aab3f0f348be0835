package dev.panelgen.simulator.eve.coprocessor;

import dev.panelgen.display.Size;
import dev.panelgen.simulator.eve.render.Format;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A PNG or JPEG file in the bitmap format that the chip would decode it to. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy for nothing.
record DecodedImage(Size size, Format format, byte[] palette, byte[] pixels) {
    private static final int LARGEST_SIDE = 2048;
    private static final int PNG_DEPTH = 24;
    private static final int PNG_COLOR_TYPE = 25;
    private static final int PNG_INTERLACE = 28;

    static boolean isPng(byte[] file) {
        return file[1] == 'P';
    }

    static DecodedImage of(byte[] file, boolean mono) {
        BufferedImage image = read(file);
        Format format = isPng(file) ? pngFormat(file, image) : jpegFormat(file, image, mono);
        ByteBuffer palette = ByteBuffer.allocate(0);
        if (format != Format.L8 && image.getColorModel() instanceof IndexColorModel colors) {
            palette = ByteBuffer.allocate(2 * colors.getMapSize()).order(ByteOrder.LITTLE_ENDIAN);
            for (int i = 0; i < colors.getMapSize(); i++) {
                palette.putShort(narrow(colors.getRGB(i), format));
            }
        }
        ByteBuffer pixels = ByteBuffer.allocate(format.stride(image.getWidth()) * image.getHeight())
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                if (format.bits() == 16) {
                    pixels.putShort(narrow(image.getRGB(x, y), format));
                } else if (image.getRaster().getNumBands() < 3) {
                    // Not getRGB, which would take grey for linear light and brighten it.
                    pixels.put((byte) image.getRaster().getSample(x, y, 0));
                } else {
                    pixels.put(luma(image.getRGB(x, y)));
                }
            }
        }
        return new DecodedImage(new Size(image.getWidth(), image.getHeight()), format, palette.array(), pixels.array());
    }

    private static BufferedImage read(byte[] file) {
        ImageReader reader = ImageIO.getImageReadersByFormatName(isPng(file) ? "png" : "jpeg")
                .next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            reader.setInput(in);
            if (reader.getWidth(0) > LARGEST_SIDE || reader.getHeight(0) > LARGEST_SIDE) {
                throw new Fault("image is too large");
            }
            return reader.read(0);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new Fault("corrupted image");
        } finally {
            reader.dispose();
        }
    }

    private static Format pngFormat(byte[] file, BufferedImage image) {
        if (file[PNG_DEPTH] != 8 || file[PNG_INTERLACE] != 0) {
            throw new Fault("unsupported PNG: interlaced, or not 8 bits deep");
        }
        return switch (file[PNG_COLOR_TYPE]) {
            case 0 -> Format.L8;
            case 2 -> Format.RGB565;
            case 3 -> image.getColorModel().hasAlpha() ? Format.PALETTED4444 : Format.PALETTED565;
            case 6 -> Format.ARGB4;
            default -> throw new Fault("unsupported PNG: grey with alpha");
        };
    }

    private static Format jpegFormat(byte[] file, BufferedImage image, boolean mono) {
        ByteBuffer segments = ByteBuffer.wrap(file);
        for (int at = 2; at + 4 <= file.length && file[at + 1] != (byte) 0xDA; at += 2 + segments.getChar(at + 2)) {
            if (file[at + 1] == (byte) 0xC2) {
                throw new Fault("unsupported JPEG: progressive");
            }
        }
        return mono || image.getRaster().getNumBands() == 1 ? Format.L8 : Format.RGB565;
    }

    private static short narrow(int argb, Format format) {
        if (format == Format.RGB565 || format == Format.PALETTED565) {
            return (short) ((argb >> 8 & 0xF800) | (argb >> 5 & 0x07E0) | (argb >> 3 & 0x1F));
        }
        return (short) ((argb >> 16 & 0xF000) | (argb >> 12 & 0xF00) | (argb >> 8 & 0xF0) | (argb >> 4 & 0xF));
    }

    private static byte luma(int rgb) {
        return (byte) ((77 * (rgb >> 16 & 255) + 150 * (rgb >> 8 & 255) + 29 * (rgb & 255) + 128) >> 8);
    }
}
