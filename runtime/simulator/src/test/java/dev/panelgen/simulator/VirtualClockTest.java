package dev.panelgen.simulator;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.BusException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VirtualClockTest {
    private final VirtualClock clock = new VirtualClock();

    @Test
    void sleepsOfSeveralThreadsAddUp() {
        IntStream.range(0, 100_000).parallel().forEach(i -> clock.sleepNanos(3));
        clock.sleepNanos(-5);

        assertThat(clock.nanoTime()).isEqualTo(300_000);
    }

    @Test
    void anInterruptedThreadCannotSleepAndStaysInterrupted() {
        Thread.currentThread().interrupt();
        try {
            clock.sleepNanos(0);
            assertThrows(BusException.class, () -> clock.sleepNanos(1));
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(clock.nanoTime()).isEqualTo(0);
    }
}
