package dev.panelgen.examples.eve;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.display.DisplayException;
import dev.panelgen.eve.CoprocessorFault;
import dev.panelgen.examples.drivers.BT815Frame;
import dev.panelgen.examples.drivers.WF43WTYBEDSG0;
import dev.panelgen.simulator.Counters;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FifoTest {
    private final Bench bench = new Bench(WF43WTYBEDSG0.PANEL);
    private final WF43WTYBEDSG0 display = WF43WTYBEDSG0.spi(bench).open();

    @Test
    void aFrameOf4092BytesIsTwoTransactions() {
        for (int round = 0; round < 3; round++) {
            BT815Frame frame = display.frame();
            IntStream.range(0, 1020).forEach(word -> frame.nop());
            display.awaitIdle();
            Counters before = bench.module.counters();
            frame.show();
            assertThat(bench.module.counters().since(before).transfers()).isEqualTo(2);
            assertThat(bench.module.displayList()).hasSize(1021);
        }
    }

    @Test
    void stringsOfEveryLengthKeepTheFifoInStep() {
        int[] alphabet = "a%\u00E9\u20AC\uD83D\uDE00\0".codePoints().toArray();
        Random random = new Random(1);
        for (int length = 0; length <= 600; length++) {
            int[] codes = random.ints(length, 0, length % 5 == 0 ? 6 : 2)
                    .map(i -> alphabet[i])
                    .toArray();
            String text = new String(codes, 0, length);
            byte[] utf8 = text.replace('\0', '\uFFFD').getBytes(UTF_8);
            bench.take();
            display.frame().text(0, 0, 26, text).tag(77).show();
            assertThat(bench.takeFifo())
                    .contains(Bench.HEX.formatHex(Arrays.copyOf(utf8, utf8.length / 4 * 4 + 4)) + " 4D 00 00 03");
            assertThat(bench.module.displayList()).contains(0x0300004D);
        }
    }

    @Test
    void resultsAreFoundAtEveryPlaceInTheRing() {
        // An odd number of words a round visits all 1,024 places.
        for (int round = 0; round < 1024; round++) {
            var matrix = display.commands()
                    .nop()
                    .loadIdentity()
                    .translate(round, 0)
                    .nop()
                    .getMatrix();
            assertThat(matrix.a()).isNotEqualTo(0);
            assertThat(matrix.e()).isEqualTo(matrix.a());
            assertThat(Math.abs(matrix.c())).isEqualTo(round * matrix.a());
        }
    }

    @Test
    void dataArrivesWholeAtEveryTransferLimit() {
        IntStream.concat(IntStream.rangeClosed(9, 260), IntStream.rangeClosed(4090, 4102))
                .forEach(limit -> assertArrives(limit, 4500, 1_000_000));
    }

    @Property(tries = 40, seed = "3")
    void dataArrivesWholeHoweverSlowlyTheChipTakesIt(
            @ForAll @IntRange(min = 9, max = 70_000) int limit,
            @ForAll @IntRange(min = 1, max = 20_000) int length,
            @ForAll @IntRange(min = 20_000, max = 9_000_000) int bytesPerSecond) {
        assertArrives(limit, length, bytesPerSecond);
    }

    @Test
    void aFaultCarriesTheChipsTextAndTheNextFrameDraws() {
        var image = display.upload(new int[] {0xFF0000}, 1, 1);
        bench.module.chipFaults().faultCoprocessor("ERROR: illegal font or bitmap handle in cmd_toggle()");
        assertThat(assertThrows(CoprocessorFault.class, () -> display.frame().show())
                        .chipText())
                .isEqualTo("ERROR: illegal font or bitmap handle in cmd_toggle()");
        display.frame().clear().image(image, 3, 4).show();
        assertThat(bench.pixel(3, 4)).isEqualTo(0xFF0000);
    }

    @Test
    void anOverlongListFaultsWhileItIsSent() {
        BT815Frame frame = display.frame();
        IntStream.range(0, 4000).forEach(word -> frame.nop());
        assertThat(assertThrows(CoprocessorFault.class, frame::show).chipText()).contains("overflow");
        bench.assertDraws(display);
    }

    @Test
    void aCommandThatWaitsForDataIsEndedByTheNextFailure() {
        display.commands().inflate(0, new byte[] {0x78, (byte) 0x9C, 0, -1}).submit();
        assertThrows(CoprocessorFault.class, () -> {
            display.frame().clear().show();
            display.awaitIdle();
        });
        bench.assertDraws(display);
    }

    @Test
    void aStallIsBounded() {
        bench.module.chipFaults().stallCoprocessor();
        display.frame().show();
        assertThat(assertThrows(DisplayException.class, display::awaitIdle))
                .hasMessageThat()
                .contains("awaitIdle failed: the coprocessor took no word for 2000 ms");
        bench.module.chipFaults().resumeCoprocessor();
        bench.assertDraws(display);
    }

    private void assertArrives(int limit, int length, int bytesPerSecond) {
        bench.module.spi().limitTransfersTo(limit);
        bench.module.chipFaults().drainAt(bytesPerSecond);
        byte[] data = new byte[length];
        new Random(limit).nextBytes(data);
        CRC32 crc = new CRC32();
        crc.update(data);
        WF43WTYBEDSG0 driver = WF43WTYBEDSG0.spi(bench.module.spi()).open();
        assertThat(driver.commands().memWrite(64, data).memCrc(64, length)).isEqualTo((int) crc.getValue());
        assertThat(driver.readMemory(64, length)).isEqualTo(data);
        driver.writeMemory(30_001, data);
        assertThat(bench.module.memory(30_001, length)).isEqualTo(data);
        bench.module.transcript().clear();
    }
}
