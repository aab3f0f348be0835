package dev.panelgen.emit.touch;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.I2cBus;
import dev.panelgen.bus.NoAcknowledgeException;
import dev.panelgen.display.DisplayException;
import dev.panelgen.simulator.Counters;
import dev.panelgen.units.Frequency;
import java.nio.ByteBuffer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PowerTest {
    @EachChip
    void sleepResetAndCloseLiftFingers(String chip) {
        Rig rig = Rig.open(chip);
        rig.finger.press(0, 50, 60);
        rig.poll();
        rig.touch.sleep();
        Counters asleep = rig.finger.counters();
        assertThat(rig.pollFor(50)).containsExactly("UP 0@50,60");
        assertThat(rig.await(200)).isEmpty();
        assertThat(rig.finger.counters()).isEqualTo(asleep);
        rig.touch.wake();
        assertThat(rig.await(100)).containsExactly("DOWN 0@50,60");
        rig.touch.reset();
        assertThat(rig.pollFor(50))
                .containsExactly("UP 0@50,60", "DOWN 0@50,60")
                .inOrder();
        rig.touch.close();
        rig.touch.close();
        assertThat(rig.heard()).containsExactly("UP 0@50,60");
        assertThrows(IllegalStateException.class, rig::poll);
    }

    @Test
    void theWakePinAloneWakesAChipAlsoForTheNextProgram() {
        Rig rig = new Rig("FT5x06");
        rig.with("wake", rig.finger.wake()).open().touch.sleep();
        rig.touch.wake();
        rig.touch.sleep();
        rig.touch.close();
        rig.open().finger.press(0, 1, 2);
        assertThat(rig.poll()).containsExactly("DOWN 0@1,2");
    }

    @Test
    void refusesWhatTheWiringCannotDo() {
        Rig rig = new Rig("FT5x06").open();
        assertThat(assertThrows(IllegalStateException.class, rig.touch::sleep))
                .hasMessageThat()
                .contains("could not be woken again");
        assertThat(assertThrows(IllegalStateException.class, rig.touch::reset))
                .hasMessageThat()
                .contains("wire its reset pin");
    }

    @Test
    void theInterruptLineChoosesTheAddress() {
        Rig rig = Rig.open("HIGH");
        rig.finger.i2c().read(0x14, ByteBuffer.allocate(1));
        rig.wiring.address(0x5D);
        rig.open().finger.i2c().read(0x5D, ByteBuffer.allocate(1));
        assertThrows(NoAcknowledgeException.class, () -> rig.finger.i2c().read(0x14, ByteBuffer.allocate(1)));
        assertThrows(IllegalArgumentException.class, () -> rig.wiring.address(0x38));
    }

    @Test
    void findsAChipThatTookItsOtherAddress() {
        Rig rig = new Rig("GT911").withReset().withInterrupt();
        rig.wiring.address(0x14).open().close();
        rig.touch = rig.wire(rig.finger.i2c()).open();
        rig.finger.press(0, 1, 2);
        assertThat(rig.pollFor(50)).containsExactly("DOWN 0@1,2");
    }

    @Test
    void openingNamesAChipThatIsNotThere() {
        Rig rig = new Rig("FT5x06");
        rig.wiring.address(0x39);
        assertThat(assertThrows(DisplayException.class, rig::open))
                .hasMessageThat()
                .startsWith("WithFT5x06: opening touch failed: the FT5x06 at I2C address 0x39 has not answered");
    }

    @Test
    void refusesABusThatIsTooFast() {
        Rig rig = new Rig("FT5x06");
        I2cBus fast = rig.finger.i2c().fixClockAt(Frequency.ofMegahertz(1));
        assertThat(assertThrows(DisplayException.class, () -> rig.wire(fast).open()))
                .hasMessageThat()
                .contains("is 1000 kHz, above its maximum of 400 kHz");
    }

    @ParameterizedTest
    @CsvSource({"FT5x06, 2A", "ILI2130, 07 00 00 00 01 0C 11 43", "GT911, 60 10"})
    void reportsAnyFirmwareVersion(String chip, String version) {
        Rig rig = new Rig(chip);
        rig.finger.setFirmwareVersion(Stream.of(version.split(" "))
                .mapToInt(hex -> Integer.parseInt(hex, 16))
                .toArray());
        assertThat(rig.withReset().withInterrupt().open().touch.firmwareVersion())
                .hasValue(version);
        rig.finger.faults().unplug();
        assertThat(rig.touch.firmwareVersion()).isEmpty();
    }
}
