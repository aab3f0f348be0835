package dev.panelgen.examples.bringup;

import dev.panelgen.bus.BusException;
import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.display.Display;
import dev.panelgen.display.DisplayException;
import dev.panelgen.display.TestCard;
import dev.panelgen.touch.Touch;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Shows the card, and marks touches on it until the time is up or the user stops it. */
record CardShow(Drivers drivers, Optional<Duration> time, BooleanSupplier stopped, PrintWriter out) {
    static final int MARK = 0xFF00FF;
    private static final Duration LONGEST_WAIT = Duration.ofMillis(100);

    /**
     * @param touchReady runs once the touch chip is up
     * @param ending runs last while the glass is still lit
     */
    void run(Runnable touchReady, Runnable ending) {
        Setup setup = drivers.setup();
        try (Display display = drivers.openDisplay()) {
            TestCard.drawOn(display);
            out.println("Sent the test card to " + setup + ": " + display.width() + "x" + display.height()
                    + ", turned by " + setup.rotation().degrees() + " degrees.");
            if (setup.touch()) {
                watchTouch(display, touchReady);
            } else {
                repeat(wait -> drivers.board().clock().sleepNanos(wait.toNanos()));
            }
            ending.run();
        }
    }

    private void watchTouch(Display display, Runnable touchReady) {
        try (Touch touch = openTouch(display)) {
            out.println("Touch the screen. The "
                    + drivers.setup().part().touch().orElseThrow().controller() + " has firmware "
                    + touch.firmwareVersion().orElse("of an unknown version") + ".");
            touchReady.run();
            repeat(wait -> touch.await(wait, (kind, id, x, y) -> mark(display, kind, id, x, y)));
        }
    }

    private Touch openTouch(Display display) {
        try {
            return drivers.openTouch(display);
        } catch (BusException | DisplayException e) {
            throw new BusException(e.getMessage() + "\nTo see the card without touch, add --no-touch.", e);
        }
    }

    private void repeat(Consumer<Duration> waitFor) {
        if (time.isEmpty()) {
            out.println("Press Ctrl-C to end.");
        }
        MonotonicClock clock = drivers.board().clock();
        long start = clock.nanoTime();
        long limit = time.map(Duration::toNanos).orElse(Long.MAX_VALUE);
        for (long left = limit; left > 0 && !stopped.getAsBoolean(); left = limit - (clock.nanoTime() - start)) {
            waitFor.accept(Duration.ofNanos(Math.min(left, LONGEST_WAIT.toNanos())));
        }
    }

    private void mark(Display display, Touch.Kind kind, int id, int x, int y) {
        out.printf(Locale.ROOT, "%-4s finger %d at %d, %d%n", kind, id, x, y);
        int radius = kind == Touch.Kind.MOVE ? 3 : 8;
        display.fill(x - radius - 1, y - radius - 1, 2 * radius + 3, 2 * radius + 3, 0xFFFFFF);
        display.fill(x - radius, y - radius, 2 * radius + 1, 2 * radius + 1, MARK);
    }
}
