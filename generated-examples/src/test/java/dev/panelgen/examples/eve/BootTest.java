package dev.panelgen.examples.eve;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.display.DisplayException;
import dev.panelgen.eve.ClockSource;
import dev.panelgen.eve.EvePanel;
import dev.panelgen.eve.EveWiring;
import dev.panelgen.examples.drivers.RFE430W_EYW_DSG;
import dev.panelgen.examples.drivers.WF43WTYBEDSG0;
import dev.panelgen.examples.drivers.WF50FSYBGDSGA;
import dev.panelgen.simulator.eve.PowerState;
import dev.panelgen.units.Frequency;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BootTest {
    /** The low bytes of the addresses from HSIZE to CSPREAD, in the order of the datasheets' init code. */
    private static final int[] ADDRESSES = {0x34, 0x48, 0x2C, 0x30, 0x38, 0x3C, 0x40, 0x44, 0x4C, 0x50, 0x64, 0x6C, 0x68
    };

    private static final int[] SMALL = {480, 272, 548, 43, 0, 41, 292, 12, 0, 10, 0, 1, 1};
    private static final int[] LARGE = {800, 480, 816, 8, 0, 4, 496, 8, 0, 4, 0, 1, 0};

    private final Bench bench = new Bench(WF50FSYBGDSGA.PANEL);

    @Test
    void bootHoldsEachDatasheetsThirteenValues() {
        assertBoot(WF43WTYBEDSG0.PANEL, WF43WTYBEDSG0::spi, SMALL, 8);
        assertBoot(RFE430W_EYW_DSG.PANEL, RFE430W_EYW_DSG::spiDual, SMALL, 8);
        assertBoot(WF50FSYBGDSGA.PANEL, WF50FSYBGDSGA::spiQuad, LARGE, 3);
    }

    @ParameterizedTest
    @EnumSource(SpiLanes.class)
    void bootsFromWhateverAnEarlierRunLeft(SpiLanes earlier) {
        for (SpiLanes lanes : SpiLanes.values()) {
            for (int left : List.of(0x00, 0x41, 0x42, 0x50)) {
                wiring(earlier).powerDown(bench.module.powerDown()).open().allocate(4);
                // Another program may leave the chip resting on several lanes, which this driver never does.
                bench.write(ByteBuffer.wrap(new byte[] {(byte) left, 0, 0}), Frequency.ofMegahertz(10), earlier);
                var display = wiring(lanes).open();
                bench.assertDraws(display);
                assertThat(bench.module.register("REG_SPI_WIDTH") & 3).isEqualTo(lanes.count() / 2);
            }
        }
    }

    @Test
    void bootsAfterTheChipIdWasDrawnOver() {
        WF50FSYBGDSGA.spiQuad(bench).open().writeMemory(0x0C0000, new byte[4]);
        bench.assertDraws(WF50FSYBGDSGA.spi(bench).open());
    }

    @ParameterizedTest
    @EnumSource(SpiLanes.class)
    void closeLeavesItDarkAndOnOneLane(SpiLanes lanes) {
        try (var display = wiring(lanes).open()) {
            display.fill(0xFFFFFF);
        }
        assertThat(bench.module.brightness()).isEqualTo(0);
        assertThat(bench.pixel(5, 5)).isEqualTo(0);
        assertThat(bench.module.powerState()).isEqualTo(PowerState.ACTIVE);
        ByteBuffer id = ByteBuffer.allocate(1);
        bench.writeThenRead(
                ByteBuffer.wrap(Bench.HEX.parseHex("30 20 00 00")), id, Frequency.ofMegahertz(10), SpiLanes.SINGLE);
        assertThat(id.get(0)).isEqualTo(0x7C);
    }

    @Test
    void aFixedClockMustSuitBoot() {
        SpiBus bus = bench.module.spi().fixClockAt(Frequency.ofMegahertz(12));
        assertFails(WF50FSYBGDSGA.spi(bus), "12 MHz is above the 11 MHz");
        assertThat(bench.module.counters().operations()).isEqualTo(0);
        bench.assertDraws(WF50FSYBGDSGA
                .spi(bench.module.spi().fixClockAt(Frequency.ofMegahertz(10)))
                .open());
    }

    @Test
    void silenceNamesItsLikelyCauses() {
        bench.module.faults().unplug(true);
        assertFails(WF50FSYBGDSGA.spi(bench), "REG_ID still reads 0xFF instead of 0x7C after 1000 ms. All FF means");
        bench.module.faults().unplug(false);
        assertFails(WF50FSYBGDSGA.spi(bench), "All 00 means");
        assertThat(bench.module.clock().elapsed()).isLessThan(Duration.ofSeconds(3));
    }

    @Test
    void aMissingCrystalMattersOnlyWhenItIsChosen() {
        bench.module.chipFaults().removeCrystal();
        assertFails(WF50FSYBGDSGA.spi(bench).clockSource(ClockSource.EXTERNAL), "without a crystal");
        bench.assertDraws(WF50FSYBGDSGA.spi(bench).open());
    }

    @Test
    void theWrongChipIsNamed() {
        bench.module.chipFaults().reportChipId(0x00011708);
        assertFails(WF50FSYBGDSGA.spi(bench), "reads 0x1708 instead of 0x1508. The wrong chip answers");
    }

    private WF50FSYBGDSGA.Wiring wiring(SpiLanes lanes) {
        return switch (lanes) {
            case SINGLE -> WF50FSYBGDSGA.spi(bench);
            case DUAL -> WF50FSYBGDSGA.spiDual(bench);
            case QUAD -> WF50FSYBGDSGA.spiQuad(bench);
        };
    }

    private static void assertFails(EveWiring<?, ?> wiring, String reason) {
        assertThat(assertThrows(DisplayException.class, wiring::open))
                .hasMessageThat()
                .contains(reason);
    }

    private static void assertBoot(
            EvePanel panel, Function<SpiBus, EveWiring<?, ?>> wiring, int[] values, int divider) {
        Bench bench = new Bench(panel);
        wiring.apply(bench).open();
        List<String> sent = bench.take();
        for (int i = 0; i < ADDRESSES.length; i++) {
            String write = "B0 20 %02X %02X".formatted(ADDRESSES[i], values[i] & 0xFF);
            assertThat(sent).contains(ADDRESSES[i] < 0x60 ? write + " %02X".formatted(values[i] >> 8) : write);
        }
        assertThat(sent)
                .containsAtLeast("48 00 00", "61 46 00", "68 00 00", "00 00 00", "30 20 00 00", "B0 20 70 0" + divider)
                .inOrder();
        assertThat(bench.module.register("REG_FREQUENCY")).isEqualTo(72_000_000);
        assertThat(bench.module.brightness()).isEqualTo(0.5);
        Bench.assertSame(Bench.pixels(bench.module.screen()), new int[values[0] * values[1]]);
    }
}
