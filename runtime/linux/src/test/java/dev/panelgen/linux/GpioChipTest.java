package dev.panelgen.linux;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.linux.FakeKernel.refusal;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GpioChipTest extends OnFakeGpio {
    @Test
    void findsAChipByLabelPastOthersAndPastOneThatItMayNotOpen() {
        kernel.add("gpiochip0", new FakeGpio(kernel, "first"));
        kernel.add("gpiochip1", new FakeGpio(kernel, "second"));
        kernel.add("gpiochip10", new FakeGpio(kernel, "pinctrl-rp1"));
        kernel.returns("open", -13);
        try (var pi = GpioChip.raspberryPi(kernel.host)) {
            assertThat(pi.toString()).endsWith("gpiochip4 (pinctrl-rp1)");
            assertThat(pi.lineCount()).isEqualTo(54);
        }
        kernel.returns("open", -13);
        assertThat(refusal(() -> GpioChip.withLabel(kernel.host, "first")))
                .containsMatch("(?s)label \"first\".*usermod.*gpiochip1 is \"second\", with 54 lines");
    }

    @Test
    void aResetThatStartsHighIsNeverLow() {
        fake.levels[24] = true;
        List<Boolean> changes = new ArrayList<>();
        fake.onChange = line -> changes.add(fake.levels[line]);
        var reset = chip.output(24, true);
        assertThat(fake.flags[24]).isEqualTo(FakeGpio.OUTPUT);
        assertThat(changes).isEmpty();
        reset.set(false);
        reset.set(true);
        reset.close();
        chip.output(24, false);
        assertThat(changes).containsExactly(false, true, false).inOrder();
    }

    @ParameterizedTest
    @CsvSource({"UNCHANGED, 0x034", "PULL_UP, 0x134", "PULL_DOWN, 0x234", "NONE, 0x434"})
    void anInputHasItsBiasAndBothEdgesAlsoAfterBeingDriven(GpioChip.Bias bias, String flags) {
        var pin = chip.input(17, bias);
        assertThat(fake.flags[17]).isEqualTo(Long.decode(flags));
        assertThat(pin.isHigh()).isFalse();
        pin.drive(true);
        assertThat(fake.flags[17]).isEqualTo(FakeGpio.OUTPUT);
        assertThat(pin.isHigh()).isTrue();
        pin.drive(false);
        assertThat(fake.levels[17]).isFalse();
        pin.release();
        assertThat(fake.flags[17]).isEqualTo(Long.decode(flags));
    }

    @Test
    void namesTheHolderOfABusyLine() {
        fake.consumers.put(8, "spi0 CS0");
        fake.consumers.put(9, "");
        chip.output(25, false);
        assertThat(refusal(() -> chip.input(25)))
                .contains("line 25 is held by \"panelgen, pid "
                        + ProcessHandle.current().pid() + "\"");
        assertThat(refusal(() -> chip.input(9))).contains("line 9 is held by the kernel");
        assertThat(refusal(() -> chip.parallelBus(ParallelLines.of(1, 2, 7, 8))))
                .contains("line 8 is held by \"spi0 CS0\"");
        kernel.returns(FakeGpio.GET_LINEINFO, -5);
        assertThat(refusal(() -> chip.input(8))).contains("cannot take line 8 (EBUSY");
    }

    @ParameterizedTest
    @CsvSource({"22, Linux 5.10", "25, Linux 5.10", "6, raise an interrupt", "24, too many open files"})
    void explainsARefusedRequest(int errno, String advice) {
        kernel.returns(FakeGpio.GET_LINE, -errno);
        assertThat(refusal(() -> chip.input(3))).contains(advice);
    }

    @Test
    void anInputThatCannotBeReadIsGivenBack() {
        kernel.returns(FakeGpio.GET_VALUES, -5);
        assertThat(refusal(() -> chip.input(3))).contains("line 3: cannot read the level");
        assertThat(fake.consumers).isEmpty();
    }

    @Test
    void refusesALineThatTheChipLacks() {
        assertThat(assertThrows(IllegalArgumentException.class, () -> chip.output(54, false)))
                .hasMessageThat()
                .endsWith("has lines 0 to 53, not 54");
        assertThrows(IllegalArgumentException.class, () -> chip.input(-1));
    }

    @Test
    void closingTheChipClosesItsPins() {
        var output = chip.output(1, false);
        var input = chip.input(2);
        chip.close();
        output.close();
        assertThat(fake.consumers).isEmpty();
        assertThat(refusal(() -> output.set(true))).endsWith("line 1 is closed");
        assertThat(refusal(input::isHigh)).endsWith("line 2 is closed");
        assertThat(refusal(input::release)).endsWith("line 2 is closed");
        assertThat(refusal(() -> chip.input(2))).endsWith("gpiochip4 is closed");
    }
}
