package dev.panelgen.simulator.touch;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.InputPin.Edge;
import dev.panelgen.bus.NoAcknowledgeException;
import dev.panelgen.simulator.ProtocolViolation;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class FocalTechTest {
    private final Master host = Master.focalTech();
    private final VirtualTouch touch = host.touch;

    @Test
    void reportsDownContactAndLiftWithZerosInUnusedSlots() {
        touch.press(0, 300, 100);
        assertThat(host.ask("00", 33)).isEqualTo("00 00 01 01 2C 00 64" + " 00".repeat(26));
        assertThat(host.write("00").read(9)).isEqualTo("00 00 01 81 2C 00 64 00 00");
        touch.press(3, 479, 271);
        touch.lift(0);
        assertThat(host.ask("02", 11)).isEqualTo("01 01 DF 31 0F 00 00 41 2C 00 64");
        touch.drag(3, 1, 2);
        touch.gesture(0x48);
        assertThat(host.ask("01", 12)).isEqualTo("48 01 80 01 30 02 00 00 00 00 00 00");
        assertThat(host.ask("01", 2)).isEqualTo("00 01");
    }

    @Test
    void producesEachFaultOnce() {
        touch.press(0, 300, 100);
        touch.inject(TouchFault.ALL_ONES);
        assertThat(host.ask("00", 33)).isEqualTo("FF" + " FF".repeat(32));
        touch.inject(TouchFault.IMPOSSIBLE_COUNT);
        assertThat(host.ask("02", 1)).isEqualTo("06");
        touch.inject(TouchFault.DUPLICATE_ID);
        assertThat(host.ask("02", 11)).isEqualTo("02 01 2C 00 64 00 00 00 3C 00 64");
        touch.inject(TouchFault.OUT_OF_RANGE);
        assertThat(host.ask("02", 5)).isEqualTo("01 01 E0 01 10");
        touch.inject(TouchFault.NO_ACKNOWLEDGE);
        assertThrows(NoAcknowledgeException.class, () -> host.read(1));
        assertThat(host.ask("02", 5)).isEqualTo("01 01 2C 00 64");
        touch.inject(TouchFault.MISSING_LIFT);
        touch.lift(0);
        assertThat(host.ask("02", 5)).isEqualTo("00 00 00 00 00");
    }

    @Test
    void needsItsResetTimesAndAThrowAwayRead() {
        assertThat(assertThrows(ProtocolViolation.class, () -> host.resetFor(4)))
                .hasMessageThat()
                .contains("at least 5 ms");
        assertThat(host.resetFor(5).waitMillis(299).ask("A6", 1)).isEqualTo("FF");
        assertThat(host.waitMillis(1).ask("A6", 1)).isEqualTo("08");
        assertThat(host.resetFor(5).waitMillis(300).ask("00", 1)).isEqualTo("FF");
        assertThat(host.ask("00", 1)).isEqualTo("00");
    }

    @Test
    void leavesHibernationByTheWakePin() {
        host.write("A5 03");
        touch.press(0, 1, 1);
        assertThrows(NoAcknowledgeException.class, () -> host.write("A5 00"));
        assertThat(touch.interrupt().isHigh()).isTrue();
        touch.wake().set(false);
        assertThrows(ProtocolViolation.class, () -> touch.wake().set(true));
        touch.wake().set(false);
        host.waitMillis(5).touch.wake().set(true);
        long woken = touch.clock().nanoTime();
        assertThat(touch.interrupt().awaitEdge(Edge.FALLING, Duration.ofSeconds(1)))
                .isTrue();
        assertThat(touch.clock().nanoTime() - woken).isEqualTo(300_000_000);
        assertThat(host.ask("02", 1)).isEqualTo("01");
    }

    @Test
    void holdsTheInterruptOrPulsesItAsRegisterA4Says() {
        touch.press(0, 1, 1);
        assertThat(touch.interrupt().awaitEdge(Edge.FALLING, Duration.ZERO)).isTrue();
        assertThat(touch.interrupt().awaitEdge(Edge.FALLING, Duration.ofMillis(99)))
                .isFalse();
        assertThat(touch.interrupt().isHigh()).isFalse();
        host.write("A4 01").waitMillis(1).touch.interrupt().awaitEdge(Edge.FALLING, Duration.ZERO);
        assertThat(touch.interrupt().isHigh()).isTrue();
        assertThat(touch.interrupt().awaitEdge(Edge.FALLING, Duration.ofMillis(17)))
                .isTrue();
    }
}
