package dev.panelgen.simulator.dcs;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.bus.Strobe;
import dev.panelgen.dcs.DcsPanel;
import dev.panelgen.units.Frequency;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Collectors;

/** Puts hex, as a datasheet prints it, on a module's wires. It knows nothing of what the bytes mean. */
final class Host {
    static final Frequency CLOCK = Frequency.ofMegahertz(10);
    static final Strobe WRITE = new Strobe(Duration.ofNanos(33), Duration.ofNanos(33));
    static final Strobe READ = new Strobe(Duration.ofNanos(355), Duration.ofNanos(95));
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    final VirtualDcsModule module;
    private final HostInterface wiring;

    Host(DcsPanel panel, HostInterface wiring) {
        this.module = new VirtualDcsModule(panel, wiring);
        this.wiring = wiring;
    }

    static Host asleep() {
        return new Host(Panels.ILI9341, HostInterface.SPI_4WIRE);
    }

    /** An ILI9341 that is awake, on, upright and in RGB565. */
    static Host running(HostInterface wiring) {
        return new Host(Panels.ILI9341, wiring).start("36 48");
    }

    static Host running() {
        return running(HostInterface.SPI_4WIRE);
    }

    Host start(String settings) {
        send("11").waitMillis(120).send("3A 55; 29; " + settings);
        module.transcript().clear();
        return this;
    }

    Host waitMillis(double millis) {
        module.clock().sleepNanos(Math.round(millis * 1e6));
        return this;
    }

    /** Commands are separated by semicolons; each is an opcode and its data words. */
    Host send(String commands) {
        for (String command : commands.split("; ", -1)) {
            int[] words = words(command);
            put(false, words[0]);
            if (words.length > 1) {
                put(true, Arrays.copyOfRange(words, 1, words.length));
            }
        }
        return this;
    }

    Host data(String hex) {
        put(true, words(hex));
        return this;
    }

    Host raw(String hex) {
        module.spi().write(bytes(hex), CLOCK, SpiLanes.SINGLE);
        return this;
    }

    /** Sends SPI bytes as they are, with D/C low, and returns what follows, dummy cycles and all. */
    String readSerial(String request, int count) {
        if (wiring == HostInterface.SPI_4WIRE) {
            module.dc().set(false);
        }
        ByteBuffer reply = ByteBuffer.allocate(count);
        module.spi().writeThenRead(bytes(request), reply, CLOCK, SpiLanes.SINGLE);
        return HEX.formatHex(reply.array());
    }

    String readParallel(int command, int count) {
        int[] words = new int[count];
        module.parallel().read(command, WRITE, words, count, READ);
        return Arrays.stream(words)
                .mapToObj(word -> String.format("%02X", word))
                .collect(Collectors.joining(" "));
    }

    /** The first pixels of the screen's top row. */
    String topLeft(int count) {
        BufferedImage screen = module.screen();
        return Arrays.stream(screen.getRGB(0, 0, count, 1, null, 0, count))
                .mapToObj(rgb -> String.format(Locale.ROOT, "%06X", rgb & 0xFFFFFF))
                .collect(Collectors.joining(" "));
    }

    int pixel(int x, int y) {
        return module.screen().getRGB(x, y) & 0xFFFFFF;
    }

    String transcript() {
        return module.transcript().text();
    }

    static ByteBuffer bytes(String hex) {
        return ByteBuffer.wrap(HEX.parseHex(hex));
    }

    private static int[] words(String hex) {
        return Arrays.stream(hex.split(" ", -1))
                .mapToInt(word -> Integer.parseInt(word, 16))
                .toArray();
    }

    private void put(boolean data, int... words) {
        if (wiring.isParallel()) {
            if (data) {
                module.parallel().writeData(words, words.length, WRITE);
            } else {
                module.parallel().writeCommand(words[0], WRITE);
            }
            return;
        }
        if (wiring == HostInterface.SPI_4WIRE) {
            module.dc().set(data);
        }
        for (int word : words) {
            // On 3 wires, a word to a transfer: the seven bits left over are dropped as chip select rises.
            ByteBuffer bytes = wiring == HostInterface.SPI_4WIRE
                    ? ByteBuffer.allocate(1).put((byte) word)
                    : ByteBuffer.allocate(2).putShort((short) ((data ? 0x8000 : 0) | word << 7));
            module.spi().write(bytes.flip(), CLOCK, SpiLanes.SINGLE);
        }
    }
}
