package dev.panelgen.update;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.display.Size;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WindowPlannerTest {
    private record Cost(long bound) implements WindowCost {
        @Override
        public long pixels(int count) {
            return bound + count;
        }
    }

    private record Window(int x, int y, int width, int height) {
        boolean holds(int column, int row) {
            return column >= x && column < x + width && row >= y && row < y + height;
        }
    }

    private static List<Window> plan(Size screen, WindowCost cost, BiPredicate<Integer, Integer> changed) {
        int[] frame = new int[screen.width() * screen.height()];
        Arrays.setAll(frame, i -> changed.test(i % screen.width(), i / screen.width()) ? 0xFFFFFF : 0xFF000000);
        Shadow shadow = new Shadow(screen, 0xFFFFFF);
        shadow.blacken();
        WindowPlanner planner = new WindowPlanner(screen, cost);
        List<Window> windows = new ArrayList<>();
        for (int i = 0, count = planner.plan(shadow.take(frame, 0, screen.width())); i < count; i++) {
            windows.add(new Window(planner.x(i), planner.y(i), planner.width(i), planner.height(i)));
        }
        return windows;
    }

    private static List<Window> plan(BiPredicate<Integer, Integer> changed) {
        return plan(new Size(240, 320), new Cost(30), changed);
    }

    @Test
    void anOutlineIsItsFourSides() {
        List<Window> windows = plan((x, y) -> x == 0 || y == 0 || x == 239 || y == 319);
        assertThat(windows).hasSize(4);
        assertThat(windows.stream().mapToInt(it -> it.width() * it.height()).sum())
                .isAtMost(2 * 240 + 2 * 320);
    }

    @Test
    void tallBarsStayApartAndNearPixelsShareAWindow() {
        assertThat(plan((x, y) -> x == 60 || x == 70))
                .containsExactly(new Window(60, 0, 1, 320), new Window(70, 0, 1, 320));
        assertThat(plan((x, y) -> y == 5 && (x == 60 || x == 70))).containsExactly(new Window(60, 5, 11, 1));
    }

    @Test
    void aCheckerboardIsOneWindow() {
        assertThat(plan((x, y) -> (x + y) % 2 == 0)).containsExactly(new Window(0, 0, 240, 320));
    }

    @Test
    void workIsBoundedEvenWhereWindowsAreFree() {
        int[] questions = {0};
        WindowCost free = new WindowCost() {
            @Override
            public long bound() {
                return 0;
            }

            @Override
            public long pixels(int count) {
                questions[0]++;
                return count;
            }
        };
        Random random = new Random(1);
        assertThat(plan(new Size(800, 480), free, (x, y) -> random.nextBoolean())
                        .size())
                .isAtMost(1024);
        assertThat(questions[0]).isLessThan(5000);
    }

    @Property(tries = 300, seed = "2", edgeCases = EdgeCasesMode.NONE)
    void everyChangeIsCoveredForNoMoreThanTheBoundingBox(
            @ForAll @IntRange(min = 1, max = 140) int width,
            @ForAll @IntRange(min = 1, max = 70) int height,
            @ForAll @IntRange(max = 60) int bound,
            @ForAll @IntRange(min = 1, max = 12) int shapes,
            @ForAll long seed) {
        Random random = new Random(seed);
        List<Window> changes = new ArrayList<>();
        Box box = new Box();
        for (int i = 0; i < shapes; i++) {
            int x = random.nextInt(width);
            int y = random.nextInt(height);
            int right = Math.min(width, x + 1 + random.nextInt(30));
            int bottom = Math.min(height, y + 1 + random.nextInt(9));
            changes.add(new Window(x, y, right - x, bottom - y));
            box.include(x, y, right, bottom);
        }
        List<Window> windows = plan(new Size(width, height), new Cost(bound), (x, y) -> covers(changes, x, y));

        for (int i = 0; i < width * height; i++) {
            assertThat(!covers(changes, i % width, i / width) || covers(windows, i % width, i / width))
                    .isTrue();
        }
        assertThat(price(windows, bound)).isAtMost(3L * bound + box.area());
    }

    @Test
    void plansComeCloseToTheBestGroupingOfTheChangedRectangles() {
        int bound = 30;
        Random random = new Random(3);
        DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
        for (int round = 0; round < 300; round++) {
            List<Window> changes = new ArrayList<>();
            for (int i = 2 + random.nextInt(7); i > 0; i--) {
                changes.add(new Window(
                        random.nextInt(90), random.nextInt(90), 1 + random.nextInt(30), 1 + random.nextInt(30)));
            }
            List<Window> windows = plan(new Size(120, 120), new Cost(bound), (x, y) -> covers(changes, x, y));
            ratios.accept((double) price(windows, bound) / bestGrouping(changes, bound));
        }
        assertThat(ratios.getAverage()).isAtMost(1.02);
        assertThat(ratios.getMax()).isAtMost(1.2);
    }

    /** Tries every way to share the rectangles out among windows. */
    private static long bestGrouping(List<Window> changes, int bound) {
        long[] best = new long[1 << changes.size()];
        for (int set = 1; set < best.length; set++) {
            Rectangle around = new Rectangle(0, 0, -1, -1);
            for (int i = 0; i < changes.size(); i++) {
                Window it = changes.get(i);
                if ((set >> i & 1) != 0) {
                    around.add(new Rectangle(it.x(), it.y(), it.width(), it.height()));
                }
            }
            best[set] = 3L * bound + (long) around.width * around.height;
            for (int part = (set - 1) & set; part > 0; part = (part - 1) & set) {
                best[set] = Math.min(best[set], best[part] + best[set ^ part]);
            }
        }
        return best[best.length - 1];
    }

    private static long price(List<Window> windows, int bound) {
        long total = 0;
        Window last = new Window(0, 0, 0, 0);
        for (Window window : windows) {
            total += bound + window.width() * window.height();
            total += window.x() == last.x() && window.width() == last.width() ? 0 : bound;
            total += window.y() == last.y() && window.height() == last.height() ? 0 : bound;
            last = window;
        }
        return total;
    }

    private static boolean covers(List<Window> windows, int x, int y) {
        return windows.stream().anyMatch(window -> window.holds(x, y));
    }
}
