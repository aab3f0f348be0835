package dev.panelgen.eve;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * A PNG or JPEG that has been checked on the host. The chip is told no length, so it would wait for ever for the rest
 * of a short file, and run whatever follows a whole one as commands.
 *
 * @param bytes the file, up to its end marker
 * @param trueColor whether the chip decodes it to plain 16-bit pixels
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record ImageFile(byte[] bytes, boolean png, int width, int height, boolean trueColor, boolean alpha) {
    static ImageFile inspect(String module, byte[] bytes) {
        boolean png = PngCheck.recognises(bytes);
        if (!png && !JpegCheck.recognises(bytes)) {
            throw new IllegalArgumentException(
                    module + ": cannot upload these " + bytes.length + " bytes: they are neither a PNG nor a JPEG");
        }
        try {
            return png ? PngCheck.inspect(bytes) : JpegCheck.inspect(bytes);
        } catch (IOException e) {
            throw refusal(module, png, e);
        }
    }

    static IOException truncated(byte[] bytes) {
        return new IOException("it is truncated: its " + bytes.length + " bytes stop before its end marker");
    }

    static IOException unsupported(String kind) {
        return new IOException("it is " + kind + ", which the chip cannot decode. Save it otherwise, or read it with"
                + " ImageIO and upload the BufferedImage");
    }

    BufferedImage decode(String module) {
        try {
            BufferedImage image = ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)));
            if (image == null) {
                throw new IOException("ImageIO has no reader for it");
            }
            boolean grey = image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY;
            return grey && image.getColorModel().hasAlpha() ? greyAsStored(image.getRaster()) : image;
        } catch (IOException e) {
            throw refusal(module, png, e);
        }
    }

    // getRGB would take the samples for linear light, and brighten them.
    private BufferedImage greyAsStored(Raster samples) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                image.setRGB(x, y, samples.getSample(x, y, 1) << 24 | samples.getSample(x, y, 0) * 0x010101);
            }
        }
        return image;
    }

    private static IllegalArgumentException refusal(String module, boolean png, IOException cause) {
        return new IllegalArgumentException(
                module + ": cannot upload this " + (png ? "PNG" : "JPEG") + ": " + cause.getMessage(), cause);
    }
}
