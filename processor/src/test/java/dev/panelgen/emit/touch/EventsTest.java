package dev.panelgen.emit.touch;

import static com.google.common.truth.Truth.assertThat;

import com.sun.management.ThreadMXBean;
import dev.panelgen.display.Rotation;
import dev.panelgen.simulator.Counters;
import dev.panelgen.touch.Touch;
import dev.panelgen.touch.TouchListener;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventsTest {
    @EachChip
    void followsEachFingerByItsId(String chip) {
        Rig rig = Rig.open(chip);
        assertThat(rig.pollFor(50)).isEmpty();
        rig.finger.press(3, 0, 0);
        assertThat(rig.pollFor(2_000)).containsExactly("DOWN 3@0,0");
        rig.finger.press(1, 239, 319);
        assertThat(rig.poll()).containsExactly("DOWN 1@239,319");
        rig.finger.lift(3);
        rig.finger.drag(1, 100, 200);
        assertThat(rig.poll()).containsExactly("UP 3@0,0", "MOVE 1@100,200").inOrder();
        rig.finger.lift(1);
        assertThat(rig.pollFor(2_000)).containsExactly("UP 1@100,200");
    }

    @EachChip
    void waitsOnTheInterruptWithAnIdleBus(String chip) {
        Rig rig = Rig.open(chip);
        rig.await(100);
        Counters before = rig.finger.counters();
        assertThat(rig.await(3_000)).isEmpty();
        assertThat(rig.finger.counters().since(before).transfers()).isEqualTo(0);
        awaitsAStroke(rig);
    }

    @EachChip
    void waitsByPollingWithNoPins(String chip) {
        Rig rig = new Rig(chip).open();
        Duration start = rig.finger.clock().elapsed();
        assertThat(rig.await(200)).isEmpty();
        assertThat(rig.finger.clock().elapsed().minus(start).toMillis())
                .isIn(com.google.common.collect.Range.closed(200L, 203L));
        awaitsAStroke(rig);
    }

    private static void awaitsAStroke(Rig rig) {
        rig.finger.after(Duration.ofMillis(300), () -> rig.finger.press(0, 10, 20));
        rig.finger.after(Duration.ofMillis(1_200), () -> rig.finger.drag(0, 30, 40));
        rig.finger.after(Duration.ofMillis(1_300), () -> rig.finger.lift(0));
        assertThat(rig.await(340)).containsExactly("DOWN 0@10,20");
        assertThat(rig.await(1_000)).containsExactly("MOVE 0@30,40");
        assertThat(rig.await(150)).containsExactly("UP 0@30,40");
    }

    @Test
    void aFingerFollowsAChangeOfRotation() {
        Rig rig = Rig.open("ILI2130");
        rig.finger.press(0, 10, 20);
        rig.poll();
        rig.display.setRotation(Rotation.DEGREES_90);
        assertThat(rig.poll()).containsExactly("MOVE 0@20,229");
        rig.display.setRotation(Rotation.DEGREES_270);
        rig.finger.lift(0);
        assertThat(rig.poll()).containsExactly("UP 0@299,10");
    }

    @Test
    void undoesTheSpecsSwapAndMirror() {
        Rig rig = Rig.open("TURNED");
        rig.finger.press(0, 10, 300);
        assertThat(rig.poll()).containsExactly("DOWN 0@10,300");
    }

    @Test
    void aWiringReversesTheMirrorThatTheSpecStates() {
        Rig rig = new Rig("FLIPPED");
        rig.wiring.mirrorY();
        rig.open().finger.press(0, 10, 300);
        assertThat(rig.poll()).containsExactly("DOWN 0@10,19");
    }

    @Test
    void mirrorsBeforeItSwaps() {
        Rig rig = new Rig("FT5x06");
        rig.wiring.mirrorY().swapAxes();
        rig.open().finger.press(0, 60, 79);
        // 319 - 79 is three quarters of the chip's y, and 60 a quarter of its x.
        assertThat(rig.poll()).containsExactly("DOWN 0@180,80");
    }

    @Test
    void passesOnAGestureOnce() {
        Rig rig = Rig.open("FT5x06");
        rig.finger.gesture(0x48);
        assertThat(rig.pollFor(50)).containsExactly("gesture 48");
    }

    @Test
    void aListenerThatClosesLeavesNoFingerDown() {
        Rig rig = Rig.open("FT5x06");
        rig.finger.press(0, 1, 1);
        rig.finger.press(1, 2, 2);
        rig.touch.poll((kind, id, x, y) -> {
            rig.onTouch(kind, id, x, y);
            rig.touch.close();
        });
        assertThat(rig.heard()).containsExactly("DOWN 0@1,1", "UP 0@1,1").inOrder();
    }

    @Test
    void readsWhileAnotherThreadHoldsTheDisplay() throws Exception {
        Rig rig = Rig.open("FT5x06");
        rig.finger.press(0, 5, 6);
        synchronized (rig.display) {
            assertThat(CompletableFuture.supplyAsync(rig::poll).get(20, TimeUnit.SECONDS))
                    .containsExactly("DOWN 0@5,6");
        }
    }

    @Test
    void closingEndsAWait() throws Exception {
        Rig rig = Rig.open("FT5x06");
        CompletableFuture<Void> waiting = new CompletableFuture<>();
        rig.finger.after(Duration.ofSeconds(1), () -> waiting.complete(null));
        var events = CompletableFuture.supplyAsync(() -> rig.touch.await(Duration.ofSeconds(Long.MAX_VALUE), rig));
        waiting.get(20, TimeUnit.SECONDS);
        rig.touch.close();
        assertThat(events.get(20, TimeUnit.SECONDS)).isEqualTo(0);
    }

    @ParameterizedTest
    @CsvSource({"FT5x06, 00000180200020, 4", "ILI2130, 48400020001000, 3", "GT911, 81002000200000, 2"})
    void readingAllocatesNothing(String chip, String hex, int byteOfX) {
        byte[] reply = Arrays.copyOf(HexFormat.of().parseHex(hex), 64);
        reply[61] = 1;
        int[] moves = {0};
        TouchListener listener = (kind, id, x, y) -> moves[0]++;
        Touch touch = new Rig(chip).wire(new CannedBus(reply)).open();
        Duration limit = Duration.ofMillis(15);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // The first round sizes buffers, and the JVM may allocate in any round as it links and compiles.
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            reply[byteOfX] ^= 0x10;
            touch.poll(listener);
            touch.await(limit, listener);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isEqualTo(0);
        assertThat(moves[0]).isEqualTo(5);
    }
}
