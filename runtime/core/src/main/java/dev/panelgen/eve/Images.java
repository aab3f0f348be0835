package dev.panelgen.eve;

import dev.panelgen.display.Size;
import dev.panelgen.eve.EveProtocol.Command;
import dev.panelgen.eve.EveProtocol.Constant;
import dev.panelgen.pixel.ImagePixels;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.Consumer;

/** Puts images into graphics memory. One that fails on the way takes up no room. */
final class Images {
    private final Chip chip;
    private final Fifo fifo;
    private final GraphicsMemory memory;
    private final PixelWriter writer;

    Images(Chip chip, Fifo fifo, GraphicsMemory memory, PixelWriter writer) {
        this.chip = chip;
        this.fifo = fifo;
        this.memory = memory;
        this.writer = writer;
    }

    Size requireSize(int width, int height) {
        int most = chip.protocol.get(Constant.BITMAP_SIDE_MAX);
        if (width < 1 || height < 1 || width > most || height > most) {
            throw new IllegalArgumentException(chip.panel.module() + ": an image has from 1 to " + most
                    + " columns and rows, not " + width + "x" + height);
        }
        return new Size(width, height);
    }

    EveImage upload(int[] pixels, int offset, int stride, Size size, boolean alpha) {
        return load(size, alpha, image -> write(image, pixels, offset, stride));
    }

    EveImage upload(BufferedImage source, Size size) {
        if (source.getColorModel().hasAlpha()) {
            int[] argb = argb(source);
            return upload(argb, 0, size.width(), size, Arrays.stream(argb).anyMatch(pixel -> pixel >>> 24 != 0xFF));
        }
        ImagePixels reader = new ImagePixels();
        int[] pixels = reader.read(source, 0, 0, size.width(), size.height());
        return upload(pixels, reader.offset(), reader.stride(), size, false);
    }

    EveImage upload(ImageFile file, Size size) {
        if (!file.trueColor()) {
            return upload(file.decode(chip.panel.module()), size);
        }
        return load(size, file.alpha(), image -> {
            if (file.png() && !memory.isTopFree(chip.protocol.get(Constant.PNG_SCRATCH_BYTES))) {
                // The chip's decoder would overwrite what lies at the top of memory.
                write(image, argb(file.decode(chip.panel.module())), 0, size.width());
            } else {
                decodeOnChip(image, file);
            }
        });
    }

    void requirePixels(int[] pixels, int width, int height) {
        if (pixels.length != width * height) {
            throw new IllegalArgumentException(chip.panel.module() + ": an image of " + new Size(width, height)
                    + " takes " + width * height + " pixels, not " + pixels.length);
        }
    }

    void replace(EveImage image, int[] pixels) {
        // Commands still in the FIFO may read or write the old pixels.
        fifo.drain();
        write(image, pixels, 0, image.width());
    }

    private void write(EveImage image, int[] pixels, int offset, int stride) {
        writer.write(image.address(), pixels, offset, stride, image.width(), image.height(), image.hasAlpha());
    }

    private void decodeOnChip(EveImage image, ImageFile file) {
        CommandBuffer commands = new CommandBuffer(chip.protocol);
        commands.begin(chip.protocol.get(Command.CMD_LOADIMAGE));
        commands.put32(image.address());
        commands.put32(chip.protocol.get(Constant.OPT_NODL));
        commands.putData(file.bytes());
        commands.end();
        fifo.send(commands);
        fifo.drain();
    }

    private EveImage load(Size size, boolean alpha, Consumer<EveImage> fill) {
        EveImage image = memory.allocate("an image", size, alpha);
        try {
            // Commands still in the FIFO may write to memory that has since been freed.
            fifo.drain();
            fill.accept(image);
            return image;
        } catch (RuntimeException e) {
            image.close();
            throw e;
        }
    }

    private static int[] argb(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
