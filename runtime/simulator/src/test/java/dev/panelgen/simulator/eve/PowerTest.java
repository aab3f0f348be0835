package dev.panelgen.simulator.eve;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.simulator.eve.Host.REG_CPURESET;
import static dev.panelgen.simulator.eve.Host.REG_ID;
import static dev.panelgen.simulator.eve.Host.REG_SPI_WIDTH;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.SpiLanes;
import dev.panelgen.simulator.ProtocolViolation;
import dev.panelgen.units.Frequency;
import java.util.List;
import org.junit.jupiter.api.Test;

class PowerTest {
    private final Host host = new Host();
    private final VirtualEveModule module = host.module;

    @Test
    void answersSomeTimeAfterActiveAndFinishesBootingLater() {
        host.sleep(500);
        assertThat(module.powerState()).isEqualTo(PowerState.SLEEP);
        assertThat(host.read(REG_ID)).isEqualTo(0);
        host.send("00 00 00");
        host.sleep(40);
        assertThat(host.read(REG_ID)).isEqualTo(0);
        host.sleep(6);
        assertThat(host.read(REG_ID)).isEqualTo(0x7C);
        assertThat(host.read(REG_CPURESET)).isEqualTo(2);
        host.sleep(6);
        assertThat(host.read(REG_CPURESET)).isEqualTo(0);
        assertThat(host.read(0x0C0000, 4)).isEqualTo(Host.hex("08 15 01 00"));
    }

    @Test
    void limitsTheClockDuringAndAfterBoot() {
        host.clock = Frequency.ofMegahertz(12);
        assertThat(assertThrows(ProtocolViolation.class, () -> host.send("00 00 00")))
                .hasMessageThat()
                .contains("SPI ran at 12 MHz before the chip had booted. Rule: at most 11 MHz");
        Host booted = Host.booted();
        assertThat(booted.read(REG_ID)).isEqualTo(0x7C);
        booted.clock = Frequency.ofMegahertz(31);
        assertThat(assertThrows(ProtocolViolation.class, () -> booted.read(REG_ID)))
                .hasMessageThat()
                .contains("a read ran at 31 MHz. Rule: at most 30 MHz");
    }

    @Test
    void rejectsAShortPowerDownPulse() {
        module.powerDown().set(false);
        host.sleep(4);
        assertThat(assertThrows(
                        ProtocolViolation.class, () -> module.powerDown().set(true)))
                .hasMessageThat()
                .contains("at least 5 ms");
    }

    @Test
    void powerDownResetsAllAndNeedsAWait() {
        host.boot().write(REG_SPI_WIDTH, 2);
        module.powerDown().set(false);
        assertThat(module.powerState()).isEqualTo(PowerState.POWER_DOWN);
        host.sleep(5);
        module.powerDown().set(true);
        host.sleep(19);
        host.clock = Frequency.ofMegahertz(11);
        assertThat(assertThrows(ProtocolViolation.class, () -> host.send("00 00 00")))
                .hasMessageThat()
                .contains("wait 20 ms after PD_N rises");
        host.sleep(1);
        assertThat(module.register("REG_HSIZE")).isEqualTo(480);
        assertThat(host.boot().read(REG_ID)).isEqualTo(0x7C);
    }

    @Test
    void standbyAndSleepKeepThePictureAndPowerDownLosesIt() {
        host.boot().fifo(Host.DLSTART, 0x02FF0000, Host.CLEAR).show();
        for (String command : List.of("41 00 00", "42 00 00")) {
            assertThat(host.pixel(0, 0)).isEqualTo(0xFF0000);
            host.send(command);
            assertThat(host.pixel(0, 0)).isEqualTo(0);
            assertThat(host.read(REG_ID)).isEqualTo(0);
            host.send("00 00 00");
        }
        assertThat(host.pixel(0, 0)).isEqualTo(0xFF0000);
        host.send("50 00 00");
        assertThat(module.powerState()).isEqualTo(PowerState.POWER_DOWN);
        assertThat(module.register("REG_PCLK")).isEqualTo(0);
    }

    @Test
    void understandsOnlyTheWidthThatItWasSetTo() {
        host.boot().write(REG_SPI_WIDTH, 6);
        assertThat(host.read(REG_ID)).isEqualTo(0);
        host.lanes = SpiLanes.QUAD;
        assertThat(host.read(REG_ID)).isEqualTo(0x7C00);
        host.dummyBytes = 2;
        assertThat(host.read(REG_ID)).isEqualTo(0x7C);
    }

    @Test
    void aResetInEveryWidthFindsAChipLeftInAny() {
        for (int width = 0; width < 3; width++) {
            Host other = Host.booted();
            other.write(REG_SPI_WIDTH, width);
            other.clock = Frequency.ofMegahertz(11);
            for (SpiLanes lanes : List.of(SpiLanes.QUAD, SpiLanes.DUAL, SpiLanes.SINGLE)) {
                other.lanes = lanes;
                other.send("68 00 00");
            }
            assertThat(other.module.register("REG_HSIZE")).isEqualTo(480);
            assertThat(other.boot().read(REG_ID)).isEqualTo(0x7C);
        }
    }

    @Test
    void aBoardWithoutACrystalBootsOnlyOnTheInternalClock() {
        module.chipFaults().removeCrystal();
        host.send("44 00 00", "00 00 00");
        host.sleep(1000);
        assertThat(host.read(REG_ID)).isEqualTo(0);
        assertThat(host.boot().read(REG_ID)).isEqualTo(0x7C);
    }

    @Test
    void passesForAnotherChipOrABrokenLine() {
        module.chipFaults().reportChipId(0x00011708);
        assertThat(host.boot().read(0x0C0000)).isEqualTo(0x00011708);
        module.chipFaults().stickMiso(true);
        host.write(0, 42);
        assertThat(host.read(0)).isEqualTo(-1);
        module.chipFaults().stickMiso(false);
        assertThat(host.read(0)).isEqualTo(0);
        module.chipFaults().freeMiso();
        assertThat(host.read(0)).isEqualTo(42);
    }

    @Test
    void startsAfreshWhenPluggedInAgain() {
        host.boot();
        module.faults().unplug();
        assertThat(module.brightness()).isEqualTo(0);
        module.faults().plugIn();
        assertThat(module.powerState()).isEqualTo(PowerState.SLEEP);
        assertThat(module.register("REG_PCLK")).isEqualTo(0);
    }
}
