package dev.panelgen.simulator.eve;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.panelgen.simulator.eve.Words.BITMAPS;
import static dev.panelgen.simulator.eve.Words.at;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CoprocessorTest {
    /** Each command's code and size, without its tail. */
    private static final String SIZES = """
            00:4 01:4 02:8 09:8 0A:8 0B:20 0C:12 0D:16 0E:16 0F:20 10:20 11:20 12:16 13:20 14:20 15:8 16:12 17:4 18:16 \
            19:12 1A:12 1B:16 1C:12 1D:16 1E:12 1F:8 21:56 22:8 23:8 24:12 25:16 26:4 27:12 28:12 29:8 2A:4 2B:12 2C:16 \
            2D:16 2E:16 2F:4 30:20 31:4 32:4 33:28 34:8 36:8 37:20 38:8 39:12 3A:8 3B:16 3C:8 3F:12 40:4 41:12 42:4 \
            43:16 44:4 45:12 46:16 47:16 48:4 49:4 4A:8 4B:4 4C:8 4D:12 4E:8 4F:4 50:12 51:20 52:4 53:16 54:8 55:12 56:8 \
            57:20 58:8 59:12 5A:16 5B:4 5F:4""";

    private final Host host = Host.booted();
    private final VirtualEveModule module = host.module;

    @Test
    void everyCommandEndsWhereItShould() {
        module.chipFaults().stallCoprocessor();
        for (String entry : SIZES.split(" ", -1)) {
            String code = entry.substring(0, 2);
            int[] words = new int[Integer.parseInt(entry.substring(3)) / 4];
            words[0] = 0xFFFFFF00 | Integer.parseInt(code, 16);
            if (code.matches("24|3A|50")) {
                words[words.length - 1] = 64;
            }
            module.transcript().clear();
            host.fifo(words)
                    .fifo(Host.hex(
                            code.matches("0[CDE]|12") ? "00" : code.equals("22") ? "78 9C 03 00 00 00 00 01" : ""));
            host.fifo(0x2D000000);
            assertWithMessage(entry)
                    .that(module.transcript().text().replace("poll  REG_CMDB_SPACE\n", ""))
                    .matches("fifo  CMD_.*\nfifo  NOP\n");
        }
    }

    @Test
    void runsTheMemoryCommands() {
        host.fifo(0xFFFFFF1A, 16, 9).fifo("123456789".getBytes(US_ASCII));
        assertThat(host.fifo(0xFFFFFF18, 16, 9, 0).result(1)).isEqualTo(0xCBF43926);
        host.fifo(0xFFFFFF1B, 0, 0xAA, 6, 0xFFFFFF1C, 1, 1, 0xFFFFFF1D, 3, 16, 2);
        assertThat(module.memory(0, 6)).isEqualTo(Host.hex("AA 00 AA 31 32 AA"));
        assertThat(host.fifo(0xFFFFFF1A, 0x3020D4, 4, 64, 0xFFFFFF19, 0x3020D4, 0)
                        .result(1))
                .isEqualTo(64);
        host.write(0, 0x02ABCDEF, Host.CLEAR);
        assertThat(host.begin().fifo(0xFFFFFF1E, 0, 8).show().pixel(0, 0)).isEqualTo(0xABCDEF);
    }

    @Property(seed = "1", tries = 25)
    void inflatesAStreamSplitAnywhere(
            @ForAll @IntRange(max = 6000) int length, @ForAll @IntRange(min = 1, max = 1023) int words)
            throws IOException {
        byte[] data = new byte[length];
        new Random(length).nextBytes(data);
        var stream = new ByteArrayOutputStream();
        try (var out = new DeflaterOutputStream(stream)) {
            out.write(data);
        }
        Host fresh = Host.booted().fifo(0xFFFFFF22, 100).fifo(stream.toByteArray(), 4 * words);
        assertThat(fresh.fifo(0xFFFFFF23, 0).result(1)).isEqualTo(100 + length);
        assertThat(fresh.module.memory(100, length)).isEqualTo(data);
    }

    private static byte[] file(String format, int type, int width, int argb) throws IOException {
        BufferedImage image = new BufferedImage(width, 40, type);
        Random noise = new Random(width);
        for (int i = 0; i < width * 40; i++) {
            image.setRGB(i % width, i / width, i / width < 32 ? argb : noise.nextInt());
        }
        var bytes = new ByteArrayOutputStream();
        ImageIO.write(image, format, bytes);
        return bytes.toByteArray();
    }

    @Property(seed = "1", tries = 20)
    void findsTheEndOfAnImage(@ForAll boolean png, @ForAll @IntRange(min = 1, max = 300) int width) throws IOException {
        Host fresh = Host.booted().begin().fifo(0xFFFFFF24, 64, 0);
        fresh.fifo(file(png ? "png" : "jpg", BufferedImage.TYPE_INT_RGB, width, 0xFF0000), 4 * width);
        assertThat(fresh.fifo(0xFFFFFF25, 0, 0, 0).result(2)).isEqualTo(width);
        assertThat(fresh.fifo(BITMAPS, at(0, 0)).show().pixel(width - 1, 5)).isEqualTo(0xFF0000);
    }

    private int shown(byte[] file) {
        return host.begin()
                .fifo(0xFFFFFF24, 0, 0)
                .fifo(file)
                .fifo(BITMAPS, at(0, 0))
                .show()
                .pixel(1, 1);
    }

    @Test
    void decodesEachKindOfPng() throws IOException {
        assertThat(shown(file("png", BufferedImage.TYPE_INT_ARGB, 3, 0x8800FF00)))
                .isEqualTo(0x008800);
        assertThat(shown(file("png", BufferedImage.TYPE_BYTE_INDEXED, 3, 0xFF0000FF)))
                .isEqualTo(0x0000FF);
        assertThat(shown(file("png", BufferedImage.TYPE_BYTE_GRAY, 3, 0xFFFFFFFF)))
                .isEqualTo(0xFFFFFF);
        assertThat(module.memory(0x0FFFFE, 2)).isEqualTo(Host.hex("A5 A5"));
    }

    @Test
    void faultsAtBadInput() throws IOException {
        assertThat(Host.booted().fifo(0xFFFFFF22, 0, 0x12345678).fault()).endsWith("zlib stream in cmd_inflate()");
        assertThat(Host.booted().fifo(0xFFFFFF24, 0, 0).string("GIF89a").fault())
                .contains("neither PNG nor JPEG");
        byte[] deep = file("png", BufferedImage.TYPE_USHORT_GRAY, 3, 0);
        assertThat(Host.booted().fifo(0xFFFFFF24, 0, 0).fifo(deep).fault()).contains("unsupported PNG");
        byte[] broken = file("png", BufferedImage.TYPE_INT_RGB, 30, 0);
        broken[41] ^= 0x55;
        assertThat(Host.booted().fifo(0xFFFFFF24, 0, 0).fifo(broken).fault()).contains("corrupted image");
        assertThat(Host.booted().fifo(0xFFFFFF61).fault()).isEqualTo("ERROR: unsupported command 0xFFFFFF61");
        assertThat(host.command(0x12, 0, 0, 40, 32, 0, 0).string("").fault())
                .isEqualTo("ERROR: illegal font or bitmap handle in cmd_toggle()");
    }

    @Test
    void theMatrixMovesABitmapAsAsked() {
        host.write(0, Host.hex("00 F8 1F 00"));
        host.begin().fifo(0xFFFFFF43, 0).fifo(2 << 16 | 7, 1).fifo(0x0800C864);
        host.fifo(0xFFFFFF26, 0xFFFFFF27, 50 << 16, 0, 0xFFFFFF29, 0x4000, 0xFFFFFF28, 10 << 16, 10 << 16, 0xFFFFFF2A);
        host.fifo(BITMAPS, at(0, 0)).show();
        assertThat(host.pixel(45, 5)).isEqualTo(0xFF0000);
        assertThat(host.pixel(45, 15)).isEqualTo(0x0000FF);
        assertThat(host.pixel(55, 5)).isEqualTo(0);
        assertThat(host.fifo(0xFFFFFF26, 0xFFFFFF28, 2 << 16, 4 << 16, 0xFFFFFF33, 0, 0, 0, 0, 0, 0)
                        .result(2))
                .isEqualTo(0x4000);
    }

    @Test
    void reportsWhatItIgnores() {
        assertThat(host.fifo(0xFFFFFF31, 0xFFFFFF4A, 0).result(1)).isEqualTo(0xE001);
        assertThat(module.notModelled()).containsExactly("CMD_LOGO: ignored", "CMD_FLASHFAST: reports failure");
    }
}
