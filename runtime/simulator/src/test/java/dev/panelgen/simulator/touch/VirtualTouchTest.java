package dev.panelgen.simulator.touch;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.BusException;
import dev.panelgen.bus.InputPin.Edge;
import dev.panelgen.bus.NoAcknowledgeException;
import dev.panelgen.simulator.wire.Traffic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class VirtualTouchTest {
    private final Master host = Master.ilitek();
    private final VirtualTouch touch = host.touch;

    @Test
    void aScriptedTapEndsAWaitAtItsTime() {
        touch.after(Duration.ofMillis(250), () -> touch.tap(2, 0, 0));
        assertThat(touch.interrupt().awaitEdge(Edge.FALLING, Duration.ofMillis(100)))
                .isFalse();
        assertThat(touch.interrupt().awaitEdge(Edge.FALLING, Duration.ofDays(999)))
                .isTrue();
        assertThat(touch.clock().elapsed()).isEqualTo(Duration.ofMillis(250));
        assertThat(host.read(2)).isEqualTo("48 42");
        assertThat(touch.interrupt().awaitEdge(Edge.FALLING, Duration.ofMillis(100)))
                .isTrue();
        assertThat(host.read(2)).isEqualTo("48 02");
        assertThat(touch.interrupt().awaitEdge(Edge.FALLING, Duration.ofMillis(100)))
                .isFalse();
    }

    @Test
    void oneThreadPressesWhileAnotherPolls() throws Exception {
        CompletableFuture<List<String>> seen = CompletableFuture.supplyAsync(() -> {
            List<String> changes = new ArrayList<>(List.of("48 00"));
            while (changes.size() < 41) {
                touch.interrupt().awaitEdge(Edge.FALLING, Duration.ofSeconds(5));
                String report = host.read(2);
                if (!report.equals("48 00") && !report.equals(changes.get(changes.size() - 1))) {
                    changes.add(report);
                }
            }
            return changes.subList(1, 41);
        });
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            touch.press(1, i, i);
            assertThat(touch.awaitRead(Duration.ofSeconds(20))).isTrue();
            touch.lift(1);
            assertThat(touch.awaitRead(Duration.ofSeconds(20))).isTrue();
            expected.addAll(List.of("48 41", "48 01"));
        }
        assertThat(seen.get(20, TimeUnit.SECONDS)).isEqualTo(expected);
    }

    @Test
    void cancelledFaultsDoNotHappen() {
        touch.inject(TouchFault.ALL_ONES, 3);
        assertThat(host.read(2)).isEqualTo("FF FF");
        touch.cancelInjected();
        assertThat(host.read(2)).isEqualTo("48 00");
    }

    @Test
    void recordsCountsAndFails() {
        host.write("42").waitMillis(5).read(1);
        touch.faults().failOperation(1, 1);
        assertThrows(BusException.class, () -> host.read(64));
        touch.faults().unplug();
        assertThrows(NoAcknowledgeException.class, () -> host.write("42"));
        assertThat(touch.counters()).isEqualTo(new Traffic(4, 4, 3, 0));
        assertThat(touch.transcript().text()).isEqualTo("""
                        I2C 41: 42
                        wait 5 ms
                        I2C 41: -> 06
                        I2C 41: -> 48
                        fault: an I2C transfer stopped after 1 of 64 bytes
                        unplugged
                        I2C 41: NACK
                        """);
    }

    @Test
    void refusesWhatCannotHappen() {
        assertThat(assertThrows(
                        IllegalArgumentException.class, () -> new Master(Master.panel("CST816", 0x15, Master.GLASS))))
                .hasMessageThat()
                .contains("CST816, is not modelled");
        assertThrows(IllegalArgumentException.class, () -> touch.press(0, 480, 0));
        assertThrows(IllegalArgumentException.class, () -> touch.press(10, 0, 0));
        assertThrows(IllegalStateException.class, () -> touch.lift(0));
        assertThrows(IllegalStateException.class, touch::wake);
        VirtualTouch twoPoints = new VirtualTouch(Master.panel("FT6236", 0x38, Master.GLASS));
        twoPoints.press(0, 0, 0);
        twoPoints.press(1, 0, 0);
        assertThrows(IllegalStateException.class, () -> twoPoints.press(2, 0, 0));
    }
}
