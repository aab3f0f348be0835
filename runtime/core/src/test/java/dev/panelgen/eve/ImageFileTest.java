package dev.panelgen.eve;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImageFileTest {
    private final RecordingChip chip = new RecordingChip();
    private final SampleDriver display = chip.open();

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void onlyAWholeFileIsSentAndNothingAfterIt(String format) throws IOException {
        byte[] file = file(format, BufferedImage.TYPE_INT_RGB, false);
        for (int length = 8; length < file.length; length++) {
            assertRefused(Arrays.copyOf(file, length), "truncated");
        }
        byte[] trailed = Arrays.copyOf(file, file.length + 9);
        Arrays.fill(trailed, file.length, trailed.length, (byte) 0x77);
        EveImage image = display.upload(trailed);
        assertThat(image.toString()).isEqualTo("the 5x3 image at 0x00");
        assertThat(chip.takeCommands())
                .isEqualTo("04 00 00 CC 00 00 00 00 00 00 00 00 "
                        + RecordingChip.HEX.formatHex(Arrays.copyOf(file, (file.length + 3) / 4 * 4)));
    }

    @Test
    void kindsThatTheChipCannotDecodeAreNamed() throws IOException {
        assertRefused(file("jpeg", BufferedImage.TYPE_INT_RGB, true), "it is progressive");
        assertRefused(file("png", BufferedImage.TYPE_INT_RGB, true), "it is interlaced");
        assertRefused(file("png", BufferedImage.TYPE_USHORT_GRAY, false), "it is 16 bits deep");
        assertRefused(file("bmp", BufferedImage.TYPE_INT_RGB, false), "neither a PNG nor a JPEG");
        assertRefused(new byte[0], "neither a PNG nor a JPEG");
    }

    @Test
    void aPngThatLiesAboutItsSizeIsRefused() throws IOException {
        byte[] file = file("png", BufferedImage.TYPE_INT_RGB, false);
        ByteBuffer.wrap(file).putInt(20, 4);
        assertRefused(file, "fails its checksum");
        CRC32 crc = new CRC32();
        crc.update(file, 12, 17);
        ByteBuffer.wrap(file).putInt(29, (int) crc.getValue());
        assertRefused(file, "does not match its size");
    }

    @Test
    void theChipDecodesNoPngWhileTheTopOfMemoryIsInUse() throws IOException {
        display.allocate(SampleDriver.MEMORY - 1024 - 28);
        assertDecodedOnHost(file("png", BufferedImage.TYPE_INT_RGB, false));
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_BYTE_INDEXED, BufferedImage.TYPE_BYTE_BINARY})
    void greyAndPalettedFilesAreDecodedOnTheHost(int type) throws IOException {
        assertDecodedOnHost(file("png", type, false));
    }

    private void assertDecodedOnHost(byte[] file) {
        EveImage image = display.upload(file);
        assertThat(chip.takeCommands()).isEmpty();
        assertThat(RecordingChip.HEX.formatHex(display.readMemory(image.address(), 4)))
                .isEqualTo("00 00 FF FF");
    }

    private void assertRefused(byte[] file, String reason) {
        assertThat(assertThrows(IllegalArgumentException.class, () -> display.upload(file)))
                .hasMessageThat()
                .contains(reason);
        assertThat(chip.lines).isEmpty();
    }

    private static byte[] file(String format, int type, boolean progressive) throws IOException {
        BufferedImage image = new BufferedImage(5, 3, type);
        image.setRGB(1, 0, 0xFFFFFFFF);
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        ImageWriteParam options = writer.getDefaultWriteParam();
        if (progressive) {
            options.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), options);
        }
        return bytes.toByteArray();
    }
}
