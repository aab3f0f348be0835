package dev.panelgen.examples.eve;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.eve.EveDriver;
import dev.panelgen.eve.EvePanel;
import dev.panelgen.examples.drivers.BT815Frame;
import dev.panelgen.simulator.eve.VirtualEveModule;
import dev.panelgen.units.Frequency;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** A virtual BT815 module, and a bus to it that notes what the host sends. */
final class Bench implements SpiBus {
    static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
    private static final String FIFO_WRITE = "B0 25 78 ";

    final VirtualEveModule module;
    private final List<byte[]> sent = new ArrayList<>();

    Bench(EvePanel panel) {
        module = new VirtualEveModule(panel);
    }

    /** Skips the test where py-bteve's reference data is not beside the repository. */
    static Path reference(String name) {
        Path file = Path.of(System.getProperty("repository.root", "."), "..", "shared", "eve-reference", name);
        assumeTrue(Files.exists(file), "no reference data");
        return file;
    }

    static int[] noise(int count, int seed) {
        return new Random(seed).ints(count).toArray();
    }

    static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    /** Compares in the bits of RGB565. */
    static void assertSame(int[] actual, int[] expected) {
        assertWithMessage("the first wrong pixel")
                .that(Arrays.mismatch(
                        Arrays.stream(actual).map(rgb -> rgb & 0xF8FCF8).toArray(),
                        Arrays.stream(expected).map(rgb -> rgb & 0xF8FCF8).toArray()))
                .isEqualTo(-1);
    }

    /** Returns the MOSI bytes of each transaction since the last call. */
    List<String> take() {
        List<String> taken = sent.stream().map(HEX::formatHex).toList();
        sent.clear();
        return taken;
    }

    String takeFifo() {
        return take().stream()
                .filter(bytes -> bytes.startsWith(FIFO_WRITE))
                .map(bytes -> bytes.substring(FIFO_WRITE.length()))
                .collect(Collectors.joining(" "));
    }

    int pixel(int x, int y) {
        return module.screen().getRGB(x, y) & 0xFFFFFF;
    }

    void assertDraws(EveDriver<BT815Frame> display) {
        display.frame().clearColorRgb(0x123456).clear().show();
        display.awaitIdle();
        assertThat(module.displayList())
                .containsExactly(0x02123456, 0x26000007, 0)
                .inOrder();
        assertThat(module.brightness()).isEqualTo(0.5);
        assertThat(module.register("REG_PCLK")).isNotEqualTo(0);
    }

    @Override
    public void write(ByteBuffer bytes, Frequency clock, SpiLanes lanes) {
        module.spi().write(note(bytes), clock, lanes);
    }

    @Override
    public void writeThenRead(ByteBuffer request, ByteBuffer reply, Frequency clock, SpiLanes lanes) {
        module.spi().writeThenRead(note(request), reply, clock, lanes);
    }

    @Override
    public int maxTransferBytes() {
        return module.spi().maxTransferBytes();
    }

    @Override
    public boolean supports(SpiLanes lanes) {
        return module.spi().supports(lanes);
    }

    @Override
    public MonotonicClock clock() {
        return module.clock();
    }

    private ByteBuffer note(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.duplicate().get(bytes);
        sent.add(bytes);
        return buffer;
    }
}
