package dev.panelgen.simulator.eve;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.panelgen.bus.SpiLanes;
import dev.panelgen.display.Size;
import dev.panelgen.eve.BacklightPolarity;
import dev.panelgen.eve.EvePanel;
import dev.panelgen.units.Frequency;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;

/** Talks to a virtual module in raw bytes, with addresses and codes typed from the chip's documentation. */
final class Host {
    static final int RAM_DL = 0x300000;
    static final int REG_ID = 0x302000;
    static final int REG_CPURESET = 0x302020;
    static final int REG_DLSWAP = 0x302054;
    static final int REG_PCLK = 0x302070;
    static final int REG_CMD_READ = 0x3020F8;
    static final int REG_CMD_WRITE = 0x3020FC;
    static final int REG_CMD_DL = 0x302100;
    static final int REG_SPI_WIDTH = 0x302188;
    static final int REG_CMDB_SPACE = 0x302574;
    static final int REG_CMDB_WRITE = 0x302578;
    static final int RAM_CMD = 0x308000;
    static final int DLSTART = 0xFFFFFF00;
    static final int SWAP = 0xFFFFFF01;
    static final int CLEAR = 0x26000007;

    final VirtualEveModule module;
    Frequency clock = Frequency.ofMegahertz(11);
    SpiLanes lanes = SpiLanes.SINGLE;
    int dummyBytes = 1;

    Host(boolean backlightActiveLow) {
        module = new VirtualEveModule(new EvePanel(
                "EVE800",
                "BT815",
                new Size(800, 480),
                1 << 20,
                Duration.ofMillis(5),
                Duration.ofMillis(20),
                Frequency.ofMegahertz(11),
                backlightActiveLow ? BacklightPolarity.ACTIVE_LOW : BacklightPolarity.ACTIVE_HIGH));
    }

    Host() {
        this(false);
    }

    static Host booted() {
        return new Host().boot();
    }

    /** Leaves an 800x480 picture running at 72 MHz / 3. */
    Host boot() {
        send("48 00 00", "61 46 00", "00 00 00");
        while (read(REG_ID) != 0x7C) {
            sleep(1);
        }
        while (read(REG_CPURESET) != 0) {
            sleep(1);
        }
        write(0x30202C, 816, 8, 800, 0, 4, 496, 8, 480, 0, 4);
        write(RAM_DL, 0x02000000, CLEAR, 0);
        write(REG_DLSWAP, 2);
        write(0x302094, 0x80);
        write(REG_PCLK, 3);
        module.settle();
        clock = Frequency.ofMegahertz(30);
        return this;
    }

    void sleep(int millis) {
        module.clock().advance(Duration.ofMillis(millis));
    }

    void send(String... transactions) {
        for (String transaction : transactions) {
            module.spi().write(ByteBuffer.wrap(hex(transaction)), clock, lanes);
        }
    }

    void write(int address, int... words) {
        write(address, words(words));
    }

    void write(int address, byte[] data) {
        ByteBuffer bytes = ByteBuffer.allocate(4 + data.length).putInt(0x800000 | address);
        module.spi().write(bytes.put(data).position(1), clock, lanes);
    }

    byte[] read(int address, int length) {
        ByteBuffer request = ByteBuffer.allocate(4 + dummyBytes).putInt(0, address);
        ByteBuffer reply = ByteBuffer.allocate(length);
        module.spi().writeThenRead(request.position(1), reply, clock, lanes);
        return reply.array();
    }

    int read(int address) {
        return ByteBuffer.wrap(read(address, 4)).order(ByteOrder.LITTLE_ENDIAN).getInt();
    }

    Host fifo(int... words) {
        return fifo(words(words));
    }

    Host fifo(byte[] data) {
        return fifo(data, 4092);
    }

    /** Pads the data, and sends it in pieces that fit. It gives up at a fault. */
    Host fifo(byte[] data, int largestPiece) {
        byte[] padded = Arrays.copyOf(data, (data.length + 3) & ~3);
        for (int at = 0; at < padded.length; ) {
            int space = read(REG_CMDB_SPACE);
            if (space % 4 != 0) {
                break;
            }
            int length = Math.min(Math.min(space, largestPiece), padded.length - at);
            write(REG_CMDB_WRITE, Arrays.copyOfRange(padded, at, at + length));
            at += length;
        }
        return this;
    }

    /** A command whose arguments have 16 bits each. */
    Host command(int code, int... arguments) {
        ByteBuffer bytes = ByteBuffer.allocate(4 + 2 * arguments.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putInt(0xFFFFFF00 | code);
        Arrays.stream(arguments).forEach(argument -> bytes.putShort((short) argument));
        return fifo(bytes.array());
    }

    Host string(String text) {
        return fifo((text + "\0").getBytes(UTF_8));
    }

    Host begin() {
        return fifo(DLSTART, CLEAR);
    }

    Host show() {
        return fifo(0, SWAP);
    }

    /** The k-th word from the end of what was sent, once the coprocessor is done. */
    int result(int k) {
        module.settle();
        return read(RAM_CMD + ((read(REG_CMD_WRITE) - 4 * k) & 0xFFF));
    }

    /** The text of the fault, or nothing if there is none. */
    String fault() {
        module.settle();
        String report = new String(read(0x309800, 128), US_ASCII);
        return read(REG_CMD_READ) == 0xFFF ? report.substring(0, report.indexOf(0)) : "";
    }

    int pixel(int x, int y) {
        return module.screen().getRGB(x, y) & 0xFFFFFF;
    }

    static byte[] hex(String text) {
        return HexFormat.ofDelimiter(" ").parseHex(text);
    }

    static byte[] words(int... words) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * words.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(words);
        return bytes.array();
    }
}
