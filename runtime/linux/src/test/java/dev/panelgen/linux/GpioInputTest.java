package dev.panelgen.linux;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.bus.InputPin.Edge.FALLING;
import static dev.panelgen.bus.InputPin.Edge.RISING;
import static dev.panelgen.linux.FakeKernel.refusal;
import static java.time.Duration.ZERO;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GpioInputTest extends OnFakeGpio {
    private static final Duration FOREVER = ChronoUnit.FOREVER.getDuration();

    private GpioInput pin;

    @BeforeEach
    void takeLine() {
        pin = chip.input(17);
    }

    @Test
    void pendingEdgesCountAndAreUsedUpTogether() {
        fake.edges(1, 2, 1, 2);
        assertThat(pin.awaitEdge(RISING, ZERO)).isTrue();
        assertThat(pin.awaitEdge(RISING, ZERO)).isFalse();
        assertThat(pin.awaitEdge(FALLING, ZERO)).isFalse();
        fake.edges(1);
        assertThat(pin.awaitEdge(FALLING, Duration.ofDays(-1))).isFalse();
        assertThat(pin.awaitEdge(RISING, ZERO)).isFalse();
    }

    @Test
    void aPulseThatEndedBeforeTheKernelLookedIsNotMissed() {
        fake.edges(2);
        assertThat(pin.awaitEdge(RISING, ZERO)).isTrue();
    }

    @Test
    void signalsNeitherShortenAWaitNorFailIt() {
        kernel.returns("poll", -4, -4, -4);
        long start = System.nanoTime();
        assertThat(pin.awaitEdge(RISING, Duration.ofMillis(200))).isFalse();
        assertThat(System.nanoTime() - start).isAtLeast(200_000_000L);
        fake.edges(1);
        kernel.returns("peek", -4);
        kernel.returns("read", -4);
        assertThat(pin.awaitEdge(RISING, ZERO)).isTrue();
    }

    @Test
    void anEdgeEndsAWaitAndTheLevelCanBeReadMeanwhile() throws Exception {
        Consumer<Thread> raise = waiter -> {
            assertThat(pin.isHigh()).isFalse();
            fake.edges(1);
        };
        assertThat(during(() -> pin.awaitEdge(RISING, FOREVER), raise)).isTrue();
    }

    @Test
    void anInterruptEndsAWaitAndStaysSet() throws Exception {
        Callable<String> wait = () -> refusal(() -> pin.awaitEdge(RISING, FOREVER)) + ": " + Thread.interrupted();
        assertThat(during(wait, Thread::interrupt)).endsWith("interrupted while it waited for an edge: true");
    }

    @Test
    void closeEndsAWait() throws Exception {
        assertThat(during(() -> refusal(() -> pin.awaitEdge(RISING, FOREVER)), waiter -> pin.close()))
                .endsWith("line 17 is closed");
    }

    @Test
    void failuresNameTheLine() {
        kernel.returns("poll", -12);
        assertThat(refusal(() -> pin.awaitEdge(RISING, FOREVER))).contains("line 17: cannot wait for it (ENOMEM");
        fake.edges(1);
        kernel.returns("read", -19);
        assertThat(refusal(() -> pin.awaitEdge(RISING, ZERO))).contains("line 17: cannot read its edges (ENODEV");
        kernel.returns(FakeGpio.SET_CONFIG, -5);
        assertThat(refusal(() -> pin.drive(true))).contains("line 17: cannot change direction");
    }

    private <T> T during(Callable<T> wait, Consumer<Thread> action) throws Exception {
        FutureTask<T> task = new FutureTask<>(wait);
        Thread waiter = new Thread(task);
        waiter.start();
        fake.waits.acquire();
        action.accept(waiter);
        return task.get();
    }
}
