package dev.panelgen.update;

import dev.panelgen.display.Size;
import java.util.Arrays;

/**
 * Covers a frame's changes with cheap windows.
 *
 * <p>The bounding box is cut in two, and so are the parts, for as long as a part holds enough unchanged pixels to pay
 * for another window. Of that tree the cheapest selection is taken, and neighbours that are cheaper together are joined.
 * The plan never costs more than the bounding box. The work is bounded whatever the picture, and allocates nothing.
 */
public final class WindowPlanner {
    private static final int MOST_PARTS = 2047;

    /** Surveys may cover the screen this many times. Cutting is breadth first, so stopping early loses only detail. */
    private static final int MOST_PASSES = 16;

    /** Joining and ordering look at pairs, so they are kept for plans this short. */
    private static final int MOST_PAIRED = 64;

    private final WindowCost cost;
    private final int windowInPixels;
    private final Cutter cutter;
    private final Box[] parts = new Box[MOST_PARTS];
    private final int[] firstHalf = new int[MOST_PARTS];
    private final long[] cheapest = new long[MOST_PARTS];
    private final Box[] plan = new Box[MOST_PARTS];
    private final Box open = new Box();
    private final Box bounds = new Box();
    private final Box joined = new Box();
    private int windows;

    /** Takes the screen, in any rotation, and the bus's costs. */
    public WindowPlanner(Size screen, WindowCost cost) {
        this.cost = cost;
        cutter = new Cutter(Math.max(screen.width(), screen.height()));
        Arrays.setAll(parts, i -> new Box());
        long extraWindow = 2 * cost.bound() + cost.pixels(1);
        int sample = 1 << 16;
        windowInPixels = (int) Math.min(Integer.MAX_VALUE, (double) extraWindow * sample / cost.pixels(sample));
    }

    /** Takes the window that the module has now, whose bounds need not be sent again. An unknown side is zero. */
    public void startFrom(int x, int y, int width, int height) {
        open.set(x, y, x + width, y + height);
    }

    /** {@return the number of windows that cover some changes} */
    public int plan(Changes changes) {
        windows = 0;
        if (changes.isEmpty()) {
            return 0;
        }
        bounds.set(0, changes.top, changes.width, changes.bottom);
        cutter.survey(changes, bounds);
        cutter.bounds(bounds);
        parts[0].set(bounds);
        price(grow(changes));
        collect(0);
        if (windows <= MOST_PAIRED) {
            join();
            order();
        }
        long total = 0;
        for (int i = 0; i < windows; i++) {
            total += after(i == 0 ? open : plan[i - 1], plan[i]);
        }
        if (after(open, bounds) <= total) {
            plan[0] = bounds;
            windows = 1;
        }
        return windows;
    }

    /** {@return the first column of a window of the plan} */
    public int x(int window) {
        return plan[window].left;
    }

    /** {@return the first row of a window of the plan} */
    public int y(int window) {
        return plan[window].top;
    }

    /** {@return the columns of a window of the plan} */
    public int width(int window) {
        return plan[window].width();
    }

    /** {@return the rows of a window of the plan} */
    public int height(int window) {
        return plan[window].height();
    }

    /** Builds the tree, and returns its size. The halves of a part follow it, side by side. */
    private int grow(Changes changes) {
        long budget = (long) MOST_PASSES * changes.width * changes.height;
        int count = 1;
        for (int i = 0; i < count; i++) {
            firstHalf[i] = 0;
            int area = parts[i].area();
            if (area > windowInPixels && count + 2 <= MOST_PARTS && budget > 0) {
                budget -= area;
                if (area - cutter.survey(changes, parts[i]) > windowInPixels) {
                    cutter.cut(changes, windowInPixels, parts[count], parts[count + 1]);
                    firstHalf[i] = count;
                    count += 2;
                }
            }
        }
        return count;
    }

    private void price(int count) {
        for (int i = count - 1; i >= 0; i--) {
            int half = firstHalf[i];
            long whole = alone(parts[i]);
            long halves = half == 0 ? whole : cheapest[half] + cheapest[half + 1];
            cheapest[i] = Math.min(whole, halves);
            firstHalf[i] = halves < whole ? half : 0;
        }
    }

    private void collect(int part) {
        if (firstHalf[part] == 0) {
            plan[windows++] = parts[part];
        } else {
            collect(firstHalf[part]);
            collect(firstHalf[part] + 1);
        }
    }

    /** Mends what a cut through the middle of a shape has parted. */
    private void join() {
        for (int i = 0; i < windows; i++) {
            for (int other = i + 1; other < windows; other++) {
                joined.set(plan[i]);
                joined.include(plan[other]);
                if (alone(joined) <= alone(plan[i]) + after(plan[i], plan[other])) {
                    plan[i].set(joined);
                    plan[other] = plan[--windows];
                    other = i;
                }
            }
        }
    }

    /** Lets each window follow one with which it shares a bound. */
    private void order() {
        for (int i = 0; i < windows; i++) {
            Box previous = i == 0 ? open : plan[i - 1];
            for (int other = i; other < windows; other++) {
                Box next = plan[other];
                if (next.hasColumnsOf(previous) || next.hasRowsOf(previous)) {
                    plan[other] = plan[i];
                    plan[i] = next;
                    break;
                }
            }
        }
    }

    private long alone(Box window) {
        return 2 * cost.bound() + cost.pixels(window.area());
    }

    private long after(Box previous, Box window) {
        int kept = (window.hasColumnsOf(previous) ? 1 : 0) + (window.hasRowsOf(previous) ? 1 : 0);
        return alone(window) - kept * cost.bound();
    }
}
