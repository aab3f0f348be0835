package dev.panelgen.emit.touch;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.display.DisplayException;
import dev.panelgen.simulator.touch.TouchFault;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FaultsTest {
    static Stream<Arguments> faults() {
        return Stream.of("FT5x06", "ILI2130", "GT911")
                .flatMap(chip -> Stream.of(TouchFault.values()).map(fault -> Arguments.of(chip, fault)));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aPassingFaultChangesNoEvent(String chip, TouchFault fault) {
        Rig rig = Rig.open(chip);
        rig.finger.inject(fault, 3);
        assertThat(rig.pollFor(100)).isEmpty();
        rig.finger.press(0, 50, 60);
        assertThat(rig.pollFor(100)).containsExactly("DOWN 0@50,60");
        rig.finger.inject(fault, 3);
        assertThat(rig.pollFor(100)).isEmpty();
        rig.finger.inject(fault, 3);
        rig.finger.lift(0);
        assertThat(rig.await(1_000)).containsExactly("UP 0@50,60");
        assertThat(rig.pollFor(100)).isEmpty();
    }

    @EachChip
    void lastingBadDataReleasesAFingerAfterHalfASecond(String chip) {
        for (TouchFault fault : List.of(TouchFault.ALL_ONES, TouchFault.IMPOSSIBLE_COUNT, TouchFault.OUT_OF_RANGE)) {
            Rig rig = Rig.open(chip);
            rig.finger.press(0, 50, 60);
            rig.poll();
            rig.finger.inject(fault, 10_000);
            assertThat(rig.await(480)).isEmpty();
            assertThat(rig.await(60)).containsExactly("UP 0@50,60");
            assertThat(rig.await(2_000)).isEmpty();
        }
    }

    @Test
    void oneBadReportLiftsNoFingerHoweverSeldomThePolls() {
        Rig rig = Rig.open("FT5x06");
        rig.finger.press(0, 50, 60);
        rig.poll();
        rig.finger.clock().advance(Duration.ofSeconds(5));
        rig.finger.inject(TouchFault.NO_ACKNOWLEDGE);
        assertThat(rig.pollFor(20)).isEmpty();
    }

    @EachChip
    void anUnpluggedChipReleasesItsFingersAndThenFails(String chip) {
        Rig rig = Rig.open(chip);
        rig.finger.press(0, 50, 60);
        rig.poll();
        rig.finger.faults().unplug();
        assertThat(rig.await(2_000)).containsExactly("UP 0@50,60");
        assertThat(assertThrows(DisplayException.class, () -> rig.await(2_000)))
                .hasMessageThat()
                .containsMatch("reading touch failed: the " + chip + " at I2C address 0x.. has not answered");
        rig.finger.faults().plugIn();
        rig.touch.reset();
        assertThat(rig.pollFor(50)).containsExactly("DOWN 0@50,60");
    }

    @Test
    void aBusFailureReleasesFingersAtOnce() {
        Rig rig = Rig.open("ILI2130");
        rig.finger.press(0, 50, 60);
        rig.poll();
        rig.finger.faults().failOperation(1);
        assertThrows(DisplayException.class, rig::poll);
        assertThat(rig.heard()).containsExactly("UP 0@50,60");
    }

    @Test
    void moreFingersThanTheModuleHasAreNotBelieved() {
        Rig rig = Rig.open("TURNED");
        IntStream.range(0, 3).forEach(id -> rig.finger.press(id, 9, 9));
        assertThat(rig.pollFor(50)).isEmpty();
    }

    @Test
    void blankRecordsAreNoPressInTheCorner() {
        byte[] reply = new byte[31];
        reply[2] = 2;
        Rig rig = new Rig("FT5x06");
        assertThat(rig.wire(new CannedBus(reply)).open().poll(rig)).isEqualTo(0);
    }
}
