package dev.panelgen.examples.faults;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.panelgen.display.DisplayException;
import dev.panelgen.examples.drivers.BT815;
import dev.panelgen.examples.drivers.WF50FSYBGDSGA;
import dev.panelgen.simulator.eve.VirtualEveModule;
import java.time.Duration;
import java.util.EnumSet;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The waits for a tag and for an interrupt, which leave the display to other threads. */
class EveWaitsTest {
    private final VirtualEveModule module = new VirtualEveModule(WF50FSYBGDSGA.PANEL);
    private final WF50FSYBGDSGA.Wiring wiring = WF50FSYBGDSGA.spi(module.spi());

    @Test
    void anInterruptedThreadLearnsThatItWaitedForATag() {
        var display = wiring.open();
        assertInterrupted("tagAt", () -> display.tagAt(1, 1));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anInterruptedThreadLearnsThatItWaitedForAnEvent(boolean withPin) {
        var display = (withPin ? wiring.interrupt(module.interrupt()) : wiring).open();
        display.enableInterrupts(EnumSet.of(BT815.Interrupt.SWAP));
        assertInterrupted("awaitInterrupts", () -> display.awaitInterrupts(Duration.ofSeconds(1)));
    }

    @Test
    void threadsGetTheirOwnTagsEvenIfOneHoldsTheDisplay() {
        var display = wiring.open();
        display.frame()
                .clear()
                .pointSize(20)
                .begin(BT815.Primitive.POINTS)
                .tag(7)
                .vertex(100, 100)
                .tag(9)
                .vertex(300, 100)
                .show();
        assertTimeoutPreemptively(Duration.ofMinutes(2), () -> {
            var other = CompletableFuture.runAsync(() -> {
                for (int i = 0; i < 40; i++) {
                    assertThat(display.tagAt(100, 100)).isEqualTo(7);
                }
            });
            while (!other.isDone()) {
                synchronized (display) {
                    assertThat(display.tagAt(300, 100)).isEqualTo(9);
                }
                Thread.sleep(1);
            }
            other.get();
        });
    }

    private static void assertInterrupted(String operation, Executable wait) {
        Thread.currentThread().interrupt();
        try {
            assertThat(assertThrows(DisplayException.class, wait))
                    .hasMessageThat()
                    .startsWith("WF50FSYBGDSGA: " + operation + " failed: the thread was interrupted");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
