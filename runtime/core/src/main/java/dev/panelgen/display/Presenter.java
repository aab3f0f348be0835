package dev.panelgen.display;

import dev.panelgen.pixel.ImagePixels;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Presents frames on a thread of its own, so that drawing the next overlaps sending the last.
 *
 * <p>The newest frame wins: one that is still waiting when another comes is dropped. So is one that was made for another
 * rotation than the display has when its turn comes. Where a driver has a tearing pin, each frame starts at a vertical
 * blank. The display can still be used directly; call {@link #awaitShown()} first where the order matters.
 *
 * <p>What the display throws is thrown, once, by the next call of any method here. That call takes no frame, and the
 * presenter can be used again afterwards.
 */
public final class Presenter implements AutoCloseable {
    private final Display display;
    private final Thread thread;
    private final ImagePixels imagePixels = new ImagePixels();

    // A monitor, because waiting on a Condition allocates. It guards the fields below, and is never held while sending.
    private final Object lock = new Object();
    private int[] waiting;
    private int[] sending;
    private Rotation waitingRotation;
    private long given;
    private long finished;
    private boolean closed;
    private boolean abandoned;
    private @Nullable Throwable failure;

    private Presenter(Display display) {
        this.display = display;
        waitingRotation = display.rotation();
        waiting = new int[display.width() * display.height()];
        sending = new int[waiting.length];
        thread = new Thread(this::run, "panelgen presenter for " + display.name());
        thread.setDaemon(true);
    }

    /** {@return a presenter whose thread is running} Close it before the display, which it only borrows. */
    public static Presenter start(Display display) {
        Presenter presenter = new Presenter(Objects.requireNonNull(display, "display"));
        presenter.thread.start();
        return presenter;
    }

    /** Copies a frame for {@link Display#present(int[])} and returns, without waiting for the bus. */
    public void present(int[] frame) {
        synchronized (lock) {
            Rotation rotation = begin();
            Frames.requireWhole(display, frame);
            System.arraycopy(frame, 0, waiting, 0, frame.length);
            offer(rotation);
        }
    }

    /** Copies an image for {@link Display#present(BufferedImage)} and returns, without waiting for the bus. */
    public void present(BufferedImage frame) {
        synchronized (lock) {
            Rotation rotation = begin();
            Frames.requireWhole(display, frame);
            int width = frame.getWidth();
            int[] pixels = imagePixels.read(frame, 0, 0, width, frame.getHeight());
            for (int row = 0; row < frame.getHeight(); row++) {
                System.arraycopy(
                        pixels, imagePixels.offset() + row * imagePixels.stride(), waiting, row * width, width);
            }
            offer(rotation);
        }
    }

    /**
     * Waits until the last frame given so far, or a newer one, has been sent.
     *
     * @throws InterruptedException if the calling thread is interrupted; the frame is still sent
     */
    public void awaitShown() throws InterruptedException {
        await(Long.MAX_VALUE);
    }

    /**
     * {@return whether the last frame given so far, or a newer one, was sent within the limit}
     *
     * @throws InterruptedException if the calling thread is interrupted; the frame is still sent
     */
    public boolean awaitShown(Duration limit) throws InterruptedException {
        return await(TimeUnit.NANOSECONDS.convert(limit));
    }

    /**
     * Sends the frame that is waiting and ends the thread. If the caller is interrupted, that frame is dropped, one that
     * is on the bus is finished, and the interrupt flag stays set. A second call does nothing.
     */
    @Override
    public void close() {
        boolean interrupted = Thread.interrupted();
        do {
            synchronized (lock) {
                closed = true;
                abandoned |= interrupted;
                lock.notifyAll();
            }
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        } while (thread.isAlive());
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        synchronized (lock) {
            throwFailure();
        }
    }

    private Rotation begin() {
        throwFailure();
        if (closed) {
            throw new IllegalStateException(display.name() + ": the presenter is closed");
        }
        return display.rotation();
    }

    private void offer(Rotation rotation) {
        waitingRotation = rotation;
        given++;
        lock.notifyAll();
    }

    private boolean await(long nanos) throws InterruptedException {
        long start = System.nanoTime();
        synchronized (lock) {
            long wanted = given;
            for (long left = nanos; finished < wanted && failure == null && left > 0; ) {
                TimeUnit.NANOSECONDS.timedWait(lock, left);
                left = nanos - (System.nanoTime() - start);
            }
            throwFailure();
            return finished >= wanted;
        }
    }

    private void throwFailure() {
        Throwable thrown = failure;
        failure = null;
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        } else if (thrown instanceof Error error) {
            throw error;
        } else if (thrown != null) {
            throw new DisplayException(display.name(), "present", thrown);
        }
    }

    private void run() {
        try {
            while (awaitFrame()) {
                sendNewest();
            }
        } catch (InterruptedException e) {
            fail(new DisplayException(display.name(), "present", "the presenter's thread was interrupted"));
        } finally {
            synchronized (lock) {
                closed = true;
                finished = given;
                lock.notifyAll();
            }
        }
    }

    private boolean awaitFrame() throws InterruptedException {
        synchronized (lock) {
            while (finished == given && !closed) {
                lock.wait();
            }
            return finished < given && !abandoned;
        }
    }

    private void sendNewest() {
        // The wait comes first, so that a frame which arrives during it is the one that is sent.
        boolean ready = awaitRefresh();
        long number;
        Rotation rotation;
        synchronized (lock) {
            int[] newest = waiting;
            waiting = sending;
            sending = newest;
            number = given;
            rotation = waitingRotation;
        }
        if (ready) {
            send(rotation);
        }
        synchronized (lock) {
            finished = number;
            lock.notifyAll();
        }
    }

    private boolean awaitRefresh() {
        try {
            if (display instanceof AbstractDisplay driver) {
                driver.awaitRefresh();
            }
            return true;
        } catch (Throwable e) {
            fail(e);
            return false;
        }
    }

    private void send(Rotation rotation) {
        // Drivers take turns on their own monitor, so the rotation cannot change between the check and the frame.
        synchronized (display) {
            try {
                if (display.rotation() == rotation) {
                    display.present(sending);
                }
            } catch (Throwable e) {
                fail(e);
            }
        }
    }

    /** The first failure is kept, as a later one is usually its echo. */
    private void fail(Throwable thrown) {
        synchronized (lock) {
            failure = Objects.requireNonNullElse(failure, thrown);
        }
    }
}
