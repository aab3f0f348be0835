package dev.panelgen.simulator.eve;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.panelgen.display.Size;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Against the pictures and encodings of py-bteve, where they are at hand. */
class ReferencePictureTest {
    private static final Path FOLDER = Path.of(System.getProperty("repository.root", "."), "../shared/eve-reference");

    /** In levels of 255. Away from edges there is none. */
    private static final int EDGE_TOLERANCE = 3;

    @TestFactory
    Stream<DynamicTest> picturesMatch() {
        return Stream.of("rects", "scissor", "stencil").map(name -> DynamicTest.dynamicTest(name, () -> compare(name)));
    }

    private static void compare(String name) throws IOException {
        assumeTrue(Files.isDirectory(FOLDER), "no reference pictures");
        int[] words = Files.readAllLines(FOLDER.resolve(name + ".words")).stream()
                .mapToInt(line -> Integer.parseUnsignedInt(line, 16))
                .toArray();
        BufferedImage expected = ImageIO.read(FOLDER.resolve(name + ".png").toFile());
        BufferedImage actual = RenderedList.of(new Size(480, 272), words).image();
        for (int y = 0; y < 272; y++) {
            for (int x = 0; x < 480; x++) {
                int difference = difference(expected.getRGB(x, y), actual.getRGB(x, y));
                if (difference > 0) {
                    assertWithMessage("difference in %s at %s, %s", name, x, y)
                            .that(difference)
                            .isAtMost(isEdge(expected, x, y) ? EDGE_TOLERANCE : 0);
                }
            }
        }
    }

    private static int difference(int one, int other) {
        int most = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            most = Math.max(most, Math.abs((one >> shift & 255) - (other >> shift & 255)));
        }
        return most;
    }

    private static boolean isEdge(BufferedImage image, int x, int y) {
        for (int v = Math.max(0, y - 1); v <= Math.min(271, y + 1); v++) {
            for (int u = Math.max(0, x - 1); u <= Math.min(479, x + 1); u++) {
                if (image.getRGB(u, v) != image.getRGB(x, y)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Test
    void encodedCommandsAreUnderstood() throws IOException {
        assumeTrue(Files.isDirectory(FOLDER), "no reference encodings");
        List<String> rows = Files.readAllLines(FOLDER.resolve("commands.tsv"));
        Host host = Host.booted();
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t", -1);
            host.fifo(Host.hex(cells[1]));
            assertWithMessage(cells[0])
                    .that(host.module.transcript().text())
                    .endsWith("fifo  " + cells[0].replace("0x1000", "0x001000") + "\n");
        }
    }
}
