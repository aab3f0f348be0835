package dev.panelgen.display;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.management.ThreadMXBean;
import dev.panelgen.bus.BusException;
import java.awt.image.BufferedImage;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PresenterTest {
    private static final int BROKEN = -1;

    private final Gated display = new Gated();
    private final Presenter presenter = Presenter.start(display);
    private final int[] frame = new int[6];

    private void present(int rgb) {
        Arrays.fill(frame, rgb);
        presenter.present(frame);
        Arrays.fill(frame, 99);
    }

    @Test
    void theNewestFrameWinsAndTheArrayIsFreeAtOnce() throws InterruptedException {
        present(1);
        display.entered.acquire();
        present(2);
        present(3);
        assertThat(presenter.awaitShown(Duration.ofMillis(1))).isFalse();
        display.gate.release(9);
        presenter.awaitShown();
        present(4);
        presenter.close();
        assertThat(display.shown).containsExactly(1, 3, 4).inOrder();
        assertThat(display.sender.isAlive()).isFalse();
        presenter.close();
        assertThat(assertThrows(IllegalStateException.class, () -> present(5)))
                .hasMessageThat()
                .isEqualTo("GATED: the presenter is closed");
    }

    @Test
    void aFailureIsThrownOnceByTheNextCallOrByClose() throws InterruptedException {
        display.gate.release(9);
        present(BROKEN);
        assertThat(assertThrows(DisplayException.class, presenter::awaitShown))
                .hasMessageThat()
                .isEqualTo("GATED: present failed: cable");
        present(1);
        presenter.awaitShown();
        present(BROKEN);
        assertThrows(DisplayException.class, presenter::close);
        assertThat(display.shown).containsExactly(1);
    }

    @Test
    void aFrameForAnEarlierRotationIsDropped() throws InterruptedException {
        display.gate.release(9);
        synchronized (display) {
            present(1);
            display.setRotation(Rotation.DEGREES_90);
        }
        presenter.awaitShown();
        BufferedImage turned = new BufferedImage(9, 9, BufferedImage.TYPE_INT_RGB);
        turned.setRGB(5, 6, 2);
        assertThat(assertThrows(IllegalArgumentException.class, () -> presenter.present(turned)))
                .hasMessageThat()
                .isEqualTo("GATED: a whole screen takes an image of 2x3, not 9x9");
        presenter.present(turned.getSubimage(4, 4, 2, 3));
        presenter.close();
        assertThat(display.shown).containsExactly(2);
    }

    @Test
    void anInterruptedCloseFinishesTheFrameOnTheBusAndDropsTheNext() throws InterruptedException {
        present(1);
        display.entered.acquire();
        present(2);
        Thread caller = Thread.currentThread();
        caller.interrupt();
        assertThrows(InterruptedException.class, presenter::awaitShown);
        Thread opener = new Thread(() -> {
            while (caller.getState() != Thread.State.WAITING) {
                Thread.onSpinWait();
            }
            display.gate.release(9);
        });
        opener.start();
        caller.interrupt();
        presenter.close();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(display.shown).containsExactly(1);
    }

    @Test
    void anInterruptedThreadEndsAndSaysSo() throws InterruptedException {
        display.gate.release();
        present(1);
        presenter.awaitShown();
        display.sender.interrupt();
        display.sender.join();
        assertThat(assertThrows(DisplayException.class, () -> present(2)))
                .hasMessageThat()
                .contains("interrupted");
        assertThrows(IllegalStateException.class, () -> present(2));
    }

    @Test
    void neitherThreadAllocates() throws InterruptedException {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        display.gate.release(9);
        present(0);
        presenter.awaitShown();
        long sender = display.sender.getId();
        long leastHere = Long.MAX_VALUE;
        long leastThere = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long there = threads.getThreadAllocatedBytes(sender);
            long here = threads.getCurrentThreadAllocatedBytes();
            present(0);
            presenter.awaitShown();
            leastHere = Math.min(leastHere, threads.getCurrentThreadAllocatedBytes() - here);
            leastThere = Math.min(leastThere, threads.getThreadAllocatedBytes(sender) - there);
        }
        presenter.close();
        assertThat(List.of(leastHere, leastThere)).containsExactly(0L, 0L);
    }

    /** Holds each frame on its bus until the test lets it pass, and notes its last pixel unless that is black. */
    private static final class Gated extends AbstractDisplay {
        final Semaphore entered = new Semaphore(0);
        final Semaphore gate = new Semaphore(0);
        final List<Integer> shown = new CopyOnWriteArrayList<>();
        volatile Thread sender;

        Gated() {
            super("GATED", new Size(3, 2), new Upright());
        }

        @Override
        protected void onDraw(int[] pixels, int offset, int stride, int x, int y, int width, int height) {
            sender = Thread.currentThread();
            entered.release();
            gate.acquireUninterruptibly();
            if (pixels[5] == BROKEN) {
                throw new BusException("cable");
            } else if (pixels[5] != 0) {
                shown.add(pixels[5]);
            }
        }

        @Override
        protected void onInit() {}

        @Override
        protected void onFill(int x, int y, int width, int height, int rgb) {}

        @Override
        protected void onSleep() {}

        @Override
        protected void onRotation() {}

        @Override
        protected void onFailure() {}

        @Override
        protected void onWake() {}

        @Override
        protected void onClose() {}
    }
}
