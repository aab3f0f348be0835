package dev.panelgen.simulator.dcs;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.bus.InputPin.Edge.FALLING;
import static dev.panelgen.bus.InputPin.Edge.RISING;

import dev.panelgen.bus.InputPin;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TearingTest {
    private static final Duration LIMIT = Duration.ofMillis(100);

    private final Host host = Host.running();
    private final InputPin pin = host.module.tearing();

    private long nextEdge(InputPin.Edge edge) {
        assertThat(pin.awaitEdge(edge, LIMIT)).isTrue();
        return host.module.clock().nanoTime();
    }

    @ParameterizedTest
    @CsvSource({"00, 70.3", "B1 00 10, 118.6", "B1 00 1F, 61.2", "B1 01 1B, 35.2"})
    void pulsesOnceAFrame(String settings, double hertz) {
        host.send(settings + "; 35 00");

        long rise = nextEdge(RISING);
        assertThat(pin.isHigh()).isTrue();
        assertThat(nextEdge(FALLING) - rise).isAtLeast(1_000_000);
        assertThat(pin.isHigh()).isFalse();
        assertThat(1e9 / (nextEdge(RISING) - rise)).isWithin(0.1).of(hertz);
    }

    @Test
    void modeOneAddsAPulseForEachLine() {
        host.send("35 01");
        long end = nextEdge(RISING) + (long) (1e9 / 70.3);

        int pulses = 1;
        while (nextEdge(RISING) < end - 10_000) {
            pulses++;
        }
        assertThat(pulses).isEqualTo(321);
    }

    @Test
    void thePulseMovesToTheTearScanline() {
        host.send("44 00 64; 35 00");
        nextEdge(RISING);

        // Line 100 is 00 64, here one clock late.
        assertThat(host.readSerial("45", 3)).isEqualTo("00 32 00");
    }

    @Test
    void pendingEdgesAreUsedUpTogether() {
        host.send("35 00").waitMillis(50);

        assertThat(pin.awaitEdge(RISING, Duration.ZERO)).isTrue();
        assertThat(pin.awaitEdge(RISING, Duration.ZERO)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"00", "35 00; 34", "35 00; 10"})
    void isLowWhenOffOrAsleep(String commands) {
        long start = host.send(commands).module.clock().nanoTime();

        assertThat(pin.awaitEdge(RISING, LIMIT)).isFalse();
        assertThat(host.module.clock().nanoTime() - start).isAtLeast(LIMIT.toNanos());
        assertThat(pin.isHigh()).isFalse();
    }
}
