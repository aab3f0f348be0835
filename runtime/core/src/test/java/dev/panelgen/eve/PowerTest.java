package dev.panelgen.eve;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.SpiLanes;
import dev.panelgen.display.DisplayException;
import dev.panelgen.eve.EveProtocol.Register;
import dev.panelgen.units.Frequency;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PowerTest {
    private final RecordingChip chip = new RecordingChip();

    @Test
    void anUnsuitableBusIsRefusedBeforeAByteIsSent() {
        assertRefused(SampleDriver.on(chip, SpiLanes.DUAL), "needs 2 data lanes");
        assertRefused(
                single().spiClock(Frequency.ofMegahertz(31)),
                "31 MHz is above the 30 MHz allowed for writing: clock is 31 MHz, above its maximum of 30 MHz (sheet,");
        chip.fixed = Optional.of(Frequency.ofMegahertz(12));
        assertRefused(single(), "fixed clock of 12 MHz is above the 11 MHz allowed until the chip has booted");
        chip.fixed = Optional.of(Frequency.ofMegahertz(8));
        assertRefused(single().spiClock(Frequency.ofMegahertz(4)), "above the chosen 4 MHz");
        chip.maxTransfer = 8;
        assertRefused(single(), "largest transfer is 8 bytes");
    }

    @Test
    void bootTakesTheChipBackToOneLaneAndSpeedsUpLast() {
        chip.quad = true;
        SampleDriver.on(chip, SpiLanes.QUAD).open();
        assertThat(chip.lines.subList(0, 9))
                .containsExactly(
                        "4 x 11 MHz: 00 00 00",
                        "4 x 11 MHz: 80 70 38 00 00",
                        "1 x 11 MHz: 00 00 00",
                        "1 x 11 MHz: 52 00 00",
                        "1 x 11 MHz: 00 00 00",
                        "1 x 11 MHz: 00 70 00 00",
                        "1 x 11 MHz: 80 70 30 00 00",
                        "1 x 11 MHz: 80 70 38 12 00",
                        "4 x 30 MHz: 00 70 3C 00 00")
                .inOrder();
    }

    @Test
    void aSleepingChipIsRousedForEachOperationAndStaysDark() {
        SampleDriver display = chip.open();
        display.sleep();
        chip.lines.clear();
        display.sleep();
        assertThat(display.tagAt(1, 1)).isEqualTo(0);
        assertThat(chip.lines).isEmpty();
        display.setBacklight(0.25);
        assertThat(chip.lines)
                .containsExactly("1 x 11 MHz: 00 00 00", "1 x 11 MHz: 00 70 00 00", "1 x 11 MHz: 52 00 00")
                .inOrder();
        display.wake();
        assertThat(chip.get(Register.REG_PWM_DUTY)).isEqualTo(25);
    }

    @Test
    void anInvertedBacklightIsDarkAtFullDutyWithThePanelEnabled() {
        SampleDriver display = chip.open(single().backlightPolarity(BacklightPolarity.ACTIVE_LOW));
        assertThat(chip.get(Register.REG_PWM_DUTY)).isEqualTo(50);
        display.setBacklight(0.001);
        assertThat(chip.get(Register.REG_PWM_DUTY)).isEqualTo(99);
        display.close();
        assertThat(chip.get(Register.REG_PWM_DUTY)).isEqualTo(100);
        assertThat(chip.get(Register.REG_GPIOX)).isEqualTo(0x100);
    }

    @Test
    void aTagQueryEndsWhenNothingIsScanned() {
        assertThat(assertThrows(DisplayException.class, () -> chip.open().tagAt(0, 0)))
                .hasMessageThat()
                .startsWith("SAMPLE: tagAt failed: the chip has scanned no frame");
    }

    private SampleDriver.Wiring single() {
        return SampleDriver.on(chip, SpiLanes.SINGLE);
    }

    private void assertRefused(SampleDriver.Wiring wiring, String reason) {
        assertThat(assertThrows(DisplayException.class, wiring::open))
                .hasMessageThat()
                .contains(reason);
        assertThat(chip.lines).isEmpty();
    }
}
