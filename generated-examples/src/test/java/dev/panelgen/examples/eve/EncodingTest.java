package dev.panelgen.examples.eve;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.panelgen.examples.drivers.BT815.Comparison;
import dev.panelgen.examples.drivers.BT815.Format;
import dev.panelgen.examples.drivers.BT815.Primitive;
import dev.panelgen.examples.drivers.BT815.StencilOp;
import dev.panelgen.examples.drivers.BT815Frame;
import dev.panelgen.examples.drivers.BT815Options;
import dev.panelgen.examples.drivers.BT815Options.Text;
import dev.panelgen.examples.drivers.WF43WTYBEDSG0;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Holds the typed builder against James Bowman's py-bteve: its encoder's bytes, and the pictures in its manual. */
class EncodingTest {
    private final Bench bench = new Bench(WF43WTYBEDSG0.PANEL);
    private final WF43WTYBEDSG0 display = WF43WTYBEDSG0.spi(bench).open();

    @Test
    void commandsEqualTheReference() throws IOException {
        List<String> expected = Files.readAllLines(Bench.reference("commands.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1)[1])
                .toList();
        List<UnaryOperator<BT815Frame>> commands = List.of(
                frame -> frame.text(240, 136, 31, Text.CENTER, "Hi"),
                frame -> frame.text(-5, 0, 26, "abcd"),
                frame -> frame.text(0, 0, 26, ""),
                frame -> frame.text(1, 2, 28, "25\u00B0C"),
                frame -> frame.button(10, 20, 140, 50, 29, BT815Options.Button.FLAT, "Start"),
                frame -> frame.slider(20, 50, 120, 8, 50, 100),
                frame -> frame.gauge(700, 240, 90, 5, 4, 30, 100),
                frame -> frame.number(20, 60, 31, -42),
                frame -> frame.gradient(0, 0, 0x0000FF, 799, 479, 0xFF0000),
                frame -> frame.setBitmap(0x1000, Format.RGB565, 800, 480));
        assertThat(commands.stream().map(this::encode).toList()).isEqualTo(expected);
    }

    @Test
    void transactionsAreFramedAsTheChipsManualShows() {
        bench.take();
        assertThat(display.registers().readId()).isEqualTo(0x7C);
        display.registers().writeHcycle(548);
        display.commands().dlStart().submit();
        assertThat(bench.take())
                .containsAtLeast("30 20 00 00", "B0 20 2C 24 02", "B0 25 78 00 FF FF FF")
                .inOrder();
    }

    @Test
    void labelsAreSplitByARawByteAndTextIsNoFormat() {
        assertThat(encode(frame -> frame.toggle(1, 2, 3, 27, 0, "\u00FF", "%s")))
                .isEqualTo("12 FF FF FF 01 00 02 00 03 00 1B 00 00 00 00 00 C3 BF FF 25 73 00 00 00");
    }

    @Test
    void rects() throws IOException {
        BT815Frame frame = start().begin(Primitive.RECTS);
        frame.colorRgb(0xFF801E).vertex(10, 10).vertex(470, 130);
        frame.colorRgb(0x4CC417).vertex(10, 140).vertex(470, 260);
        assertShows(frame, "rects");
    }

    @Test
    void scissor() throws IOException {
        BT815Frame frame = start().clearColorRgb(0x008080).clear();
        assertShows(
                frame.scissorSize(100, 200)
                        .scissorXy(10, 20)
                        .clearColorRgb(0xF88017)
                        .clear(),
                "scissor");
    }

    @Test
    void stencil() throws IOException {
        BT815Frame frame =
                start().stencilOp(StencilOp.INCR, StencilOp.INCR).pointSize(135).begin(Primitive.POINTS);
        frame.vertex2ii(140, 136, 0, 0).vertex2ii(240, 136, 0, 0).vertex2ii(340, 136, 0, 0);
        frame.colorRgb(0xFF0000).stencilFunc(Comparison.EQUAL, 2, 255);
        assertShows(frame.begin(Primitive.RECTS).vertex(0, 0).vertex(480, 272), "stencil");
    }

    private String encode(UnaryOperator<BT815Frame> command) {
        bench.take();
        command.apply(display.commands()).submit();
        return bench.takeFifo();
    }

    private BT815Frame start() {
        return display.frame().vertexFormat(4).clear();
    }

    private void assertShows(BT815Frame frame, String name) throws IOException {
        frame.show();
        assertThat(bench.module.displayList())
                .isEqualTo(Files.readAllLines(Bench.reference(name + ".words")).stream()
                        .map(word -> Integer.parseUnsignedInt(word, 16))
                        .toList());
        BufferedImage expected = ImageIO.read(Bench.reference(name + ".png").toFile());
        BufferedImage actual = bench.module.screen();
        int compared = 0;
        for (int y = 0; y < 272; y++) {
            for (int x = 0; x < 480; x++) {
                if (!nearEdge(expected, x, y)) {
                    compared++;
                    if (((actual.getRGB(x, y) ^ expected.getRGB(x, y)) & 0xFFFFFF) != 0) {
                        assertWithMessage("%s differs at (%s, %s)", name, x, y).fail();
                    }
                }
            }
        }
        assertThat(compared).isGreaterThan(480 * 272 * 9 / 10);
    }

    private static boolean nearEdge(BufferedImage image, int x, int y) {
        for (int row = Math.max(0, y - 1); row <= Math.min(271, y + 1); row++) {
            for (int column = Math.max(0, x - 1); column <= Math.min(479, x + 1); column++) {
                if (image.getRGB(column, row) != image.getRGB(x, y)) {
                    return true;
                }
            }
        }
        return false;
    }
}
