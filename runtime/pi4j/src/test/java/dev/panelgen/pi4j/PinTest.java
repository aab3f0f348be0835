package dev.panelgen.pi4j;

import static com.google.common.truth.Truth.assertThat;
import static com.pi4j.io.gpio.digital.DigitalState.HIGH;
import static com.pi4j.io.gpio.digital.DigitalState.LOW;
import static dev.panelgen.bus.InputPin.Edge.FALLING;
import static dev.panelgen.bus.InputPin.Edge.RISING;
import static dev.panelgen.pi4j.SpiTest.refusal;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.exception.IOException;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalInput;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalOutput;
import dev.panelgen.bus.Strobe;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class PinTest {
    private static final Duration FOREVER = ChronoUnit.FOREVER.getDuration();
    private static final Strobe STROBE = new Strobe(Duration.ofNanos(33), Duration.ofNanos(33));

    private final Context context = Pi4J.newContext();
    private final MockDigitalInput input = new MockDigitalInput(
            null,
            DigitalInput.newConfigBuilder(context).address(27).debounce(0L).build());
    private final Pi4jInputPin pin = new Pi4jInputPin(input.mockState(HIGH));
    private final List<String> changes = new ArrayList<>();
    private String broken = "";

    @Test
    void pulsesBetweenCallsCountOnce() {
        input.mockState(LOW).mockState(HIGH).mockState(LOW).mockState(HIGH);
        assertThat(pin.isHigh()).isTrue();
        assertThat(pin.awaitEdge(FALLING, Duration.ZERO)).isTrue();
        assertThat(pin.awaitEdge(FALLING, Duration.ofMillis(2))).isFalse();
        input.mockState(LOW);
        assertThat(pin.awaitEdge(RISING, Duration.ZERO)).isFalse();
        assertThat(pin.isHigh()).isFalse();
    }

    @Test
    void anEdgeOrACloseOrAnInterruptEndsAWait() {
        var soon = CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS);
        soon.execute(() -> input.mockState(LOW));
        assertThat(pin.awaitEdge(FALLING, FOREVER)).isTrue();

        Thread.currentThread().interrupt();
        assertThat(refusal(() -> pin.awaitEdge(FALLING, FOREVER))).contains("interrupted");
        assertThat(Thread.interrupted()).isTrue();

        soon.execute(pin::close);
        assertThat(refusal(() -> pin.awaitEdge(FALLING, FOREVER))).contains("closed");
    }

    @Test
    void refusesPi4jsDefaultDebounceAndAnUnknownLevel() {
        var debounced = new MockDigitalInput(
                null, DigitalInput.newConfigBuilder(context).address(4).build());
        assertThat(refusal(() -> new Pi4jInputPin(debounced))).contains("debounce(0L)");
        input.mockState(DigitalState.UNKNOWN);
        assertThat(refusal(pin::isHigh)).contains("UNKNOWN");
    }

    @Test
    void anOutputIsElectricalAndNamesItsFailure() {
        var reset = new Pi4jOutputPin(output("RESET"));
        reset.set(true);
        assertThat(changes).containsExactly("RESET=1");
        broken = "RESET";
        assertThat(refusal(() -> reset.set(false))).contains("'RESET' could not be set low: line released");
    }

    @Test
    void theParallelBusStrobesEachWordAndEndsIdleAfterAFailure() {
        var bus = new Pi4jParallelBus(List.of(output("D0"), output("D1")), output("CS"), output("DC"), output("WR"));
        bus.writeData(new int[] {0b01, 0b11, 0}, 2, STROBE);
        assertThat(String.join(" ", changes)).isEqualTo("CS=1 WR=1 DC=1 CS=0 D0=1 D1=0 WR=0 WR=1 D1=1 WR=0 WR=1 CS=1");

        changes.clear();
        broken = "D1";
        assertThat(refusal(() -> bus.read(0x0A, STROBE, new int[1], 1, STROBE))).contains("cannot read");
        assertThat(refusal(() -> bus.writeCommand(0, STROBE))).contains("'D1'");
        assertThat(String.join(" ", changes)).isEqualTo("DC=0 CS=0 D0=0 CS=1 WR=1");
    }

    private DigitalOutput output(String label) {
        var config =
                DigitalOutput.newConfigBuilder(context).id(label).address(1).onState(LOW);
        return new MockDigitalOutput(null, config.build()) {
            @Override
            public DigitalOutput state(DigitalState level) {
                if (broken.equals(label)) {
                    throw new IOException("line released");
                }
                changes.add(label + "=" + level.value());
                return this;
            }
        };
    }
}
