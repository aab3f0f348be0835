package dev.panelgen.kerneltest;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.panelgen.kerneltest.GuestProgram.DC;
import static dev.panelgen.kerneltest.GuestProgram.INPUT;
import static dev.panelgen.kerneltest.GuestProgram.RESET;

import dev.panelgen.kerneltest.Trace.Event;
import dev.panelgen.kerneltest.Trace.Transfer;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Boots the board once, and judges what {@link GuestProgram} and the kernel's trace say. */
class KernelTest {
    /** Line 19 of the third chip, as the board's device tree has it. */
    private static final int CHIP_SELECT = 2 * 32 + 19;

    private static final int FRAME_BYTES = 240 * 320 * 2;
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    private static List<String> console;
    private static Trace trace;

    @BeforeAll
    static void boot() throws Exception {
        Path work = Files.createDirectories(Path.of("target/guest").toAbsolutePath());
        GuestImage image = GuestImage.build(work);
        try (Board board = new Board(image, work)) {
            board.await("@raise");
            board.drive(INPUT, true);
            board.await("@lower");
            board.drive(INPUT, false);
            board.await("@present");
            // 0x9C on the 8080 bus, whose D0 is line 8.
            for (int line : List.of(10, 11, 12, 15, INPUT)) {
                board.drive(line, true);
            }
            console = board.await("@end");
        } finally {
            Files.delete(image.initrd());
        }
        trace = new Trace(after("@trace "));
        assertWithMessage("the guest's exit status; see %s/console.txt", work)
                .that(result("exit"))
                .isEqualTo("0");
    }

    @Test
    void initSendsTheDatasheetsCode() {
        // WF24LTYAJDNN0 datasheet, section 14. The driver adds a black frame before it turns the display on.
        assertThat(commands("init"))
                .containsExactly(
                        "11",
                        "3A 55",
                        "26 01",
                        "B0 83",
                        "B1 00 1B",
                        "B6 0A 02 27 04",
                        "B7 06",
                        "C0 35",
                        "C1 10",
                        "C5 20 21",
                        "C7 C0",
                        "55 90",
                        "34",
                        "35 01",
                        "36 48",
                        "3A 55",
                        "26 01",
                        "E0 0F 35 31 0B 0E 06 49 A7 33 07 0F 03 0C 0A 00",
                        "E1 00 0A 0F 04 11 08 36 58 4D 07 10 0C 32 34 0F",
                        "2A 00 00 00 EF",
                        "2B 00 00 01 3F",
                        "2C",
                        "29")
                .inOrder();
        assertPixels("init", new byte[FRAME_BYTES]);
        assertThat(commands("close")).containsExactly("28", "10").inOrder();
    }

    @Test
    void resetStartsHighAndPulsesBeforeTheFirstByte() {
        List<Event> init = trace.section("init");
        List<Event> before =
                init.subList(0, init.indexOf(trace.transfers("init").get(0).event()));
        assertThat(before.stream()
                        .filter(event -> event.changed() == RESET)
                        .map(event -> event.isHigh(RESET))
                        .toList())
                .containsExactly(true, false, true)
                .inOrder();
    }

    @Test
    void aFrameIsRgb565InTheFewestTransfers() {
        ByteBuffer expected = ByteBuffer.allocate(FRAME_BYTES);
        IntStream.range(0, FRAME_BYTES / 2)
                .map(GuestProgram::colourOf)
                .forEach(rgb ->
                        expected.putShort((short) ((rgb >> 8 & 0xF800) | (rgb >> 5 & 0x7E0) | (rgb >> 3 & 0x1F))));
        List<String> commands = commands("frame");
        // The window has not changed since init, so the driver need not send it again.
        commands.removeAll(List.of("2A 00 00 00 EF", "2B 00 00 01 3F"));
        assertThat(commands).containsExactly("2C");
        assertPixels("frame", expected.array());
    }

    @Test
    void aHarnessDrivesTheDevicesThatItIsGiven() {
        long regions = trace.transfers("harness").stream()
                .filter(transfer -> transfer.event().isHigh(DC) && transfer.length() == 32 * 32 * 2)
                .count();
        // The last transfer of the black frame at init has that length too.
        assertThat(regions - 1).isEqualTo(Long.parseLong(result("harness.operations")));
        assertThat(commands("harness"))
                .containsAtLeast("11", "29", "2A 00 00 00 1F", "2B 00 00 00 1F", "2C", "28", "10")
                .inOrder();
    }

    @Test
    void readsTheFlashUnderOneChipSelect() {
        // The SST25VF016B's JEDEC id. The chip forgets the command if chip select rises before the reply.
        assertThat(result("flash.id")).isEqualTo("BF 25 41");
        assertThat(result("spi.limit")).isEqualTo("4096");
        assertThat(result("spi.largest")).isEqualTo("4092 bytes, the last FF");
        assertThat(trace.transfers("flash").stream().map(Transfer::length).toList())
                .containsExactly(1, 3, 4, 4092)
                .inOrder();
    }

    @Test
    void learnsWhatTheSpiControllerLacks() {
        assertThat(result("spi.dual")).isEqualTo("false");
        assertThat(result("spi.shared")).contains("cannot read on its MOSI pin");
        assertThat(result("spi.absent")).contains("This board has /dev/spidev0.0.");
    }

    @Test
    void readsAndWritesTheSensor() {
        // A TMP105's upper limit is 80 degrees after power-up.
        assertThat(result("i2c.limit")).isEqualTo("50 00");
        assertThat(result("i2c.written")).isEqualTo("12 30");
        assertThat(result("i2c.clock")).isEqualTo("100 kHz");
        // #1 is the second message of one transaction: the read follows a repeated START.
        assertThat(trace.section("sensor").stream().map(Event::text).toList())
                .containsAtLeast("i2c_write: i2c-0 #0 a=048 f=0200 l=1 [03]", "i2c_read: i2c-0 #1 a=048 f=0201 l=2")
                .inOrder();
    }

    @Test
    void meetsAnAbsentAddressAndAnOwnedOne() {
        assertThat(result("i2c.absent"))
                .startsWith("NoAcknowledgeException: /dev/i2c-0: nothing answers at address 0x38");
        assertThat(result("i2c.owned"))
                .startsWith("BusException: /dev/i2c-0: the kernel driver dummy owns address 0x50");
    }

    @Test
    void namesTheHolderOfABusyLine() {
        assertThat(result("gpio.busy")).containsMatch("line 7 is held by \"panelgen, pid \\d+\"");
        assertThat(result("gpio.chipSelect")).contains("line 19 is held by \"spi0 CS0\"");
        assertThat(result("gpio.closed")).isEqualTo("BusException: /dev/gpiochip0 line 7 is closed");
        assertThat(result("gpio.again")).isEqualTo("/dev/gpiochip0 line 7");
        assertThat(result("gpio.pi")).contains("/dev/gpiochip0 is \"209c000.gpio\", with 32 lines");
    }

    @Test
    void waitsForEdgesAndTurnsAPinAround() {
        assertThat(result("gpio.quiet")).isEqualTo("false");
        assertThat(result("gpio.rose")).isEqualTo("true true");
        assertThat(result("gpio.fell")).isEqualTo("true false");
        assertThat(result("gpio.driven")).isEqualTo("true");
        assertThat(result("gpio.released")).isEqualTo("false");
    }

    @Test
    void theParallelBusHoldsEachWordAsWrRises() {
        int dc = 20;
        int wr = 21;
        int cs = 22;
        List<String> latched = new ArrayList<>();
        for (Event event : trace.section("parallel")) {
            if (event.changed() == wr && event.isHigh(wr) && !event.levels().getOrDefault(cs, true)) {
                int word = IntStream.range(0, 8)
                        .map(bit -> event.isHigh(8 + bit) ? 1 << bit : 0)
                        .sum();
                latched.add((event.isHigh(dc) ? "data " : "command ") + HEX.toHexDigits((byte) word));
            }
        }
        assertThat(latched)
                .containsExactly("command 2A", "data 00", "data A5", "data EF", "command 0A", "command 29")
                .inOrder();
        assertThat(result("parallel.read")).isEqualTo(List.of(0x9C, 0x9C).toString());
    }

    @Test
    void drawsIntoTheMappedFramebuffer() {
        assertThat(result("fb.stride")).isEqualTo("2048");
        assertThat(result("fb.mode")).isEqualTo("Optional.empty");
        // The last two pixels, as little-endian x8r8g8b8.
        assertThat(result("fb.pixels")).isEqualTo("00 00 00 00 56 34 12 00");
    }

    /** Groups transfers as the controller does: D/C low starts a command. Pixels are left out. */
    private static List<String> commands(String section) {
        List<String> commands = new ArrayList<>();
        for (Transfer transfer : trace.transfers(section)) {
            assertThat(transfer.event().isHigh(CHIP_SELECT)).isFalse();
            assertThat(transfer.event().isHigh(RESET)).isTrue();
            int last = commands.size() - 1;
            if (!transfer.event().isHigh(DC)) {
                assertThat(transfer.length()).isEqualTo(1);
                commands.add(transfer.firstBytes());
            } else if (!commands.get(last).equals("2C")) {
                commands.set(last, commands.get(last) + " " + transfer.firstBytes());
            }
        }
        return commands;
    }

    private static void assertPixels(String section, byte[] expected) {
        List<String> wanted = new ArrayList<>();
        for (int at = 0; at < FRAME_BYTES; at += 4096) {
            wanted.add(Math.min(4096, FRAME_BYTES - at) + ": " + HEX.formatHex(expected, at, at + 64));
        }
        assertThat(trace.transfers(section).stream()
                        .dropWhile(transfer -> !transfer.firstBytes().equals("2C"))
                        .skip(1)
                        .takeWhile(transfer -> transfer.event().isHigh(DC))
                        .map(transfer -> transfer.length() + ": " + transfer.firstBytes())
                        .toList())
                .isEqualTo(wanted);
    }

    private static String result(String key) {
        List<String> values = after("@result " + key + "=");
        assertWithMessage("the guest's reports of %s", key).that(values).hasSize(1);
        return values.get(0);
    }

    private static List<String> after(String prefix) {
        return console.stream()
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.substring(prefix.length()))
                .toList();
    }
}
