package dev.panelgen.examples.present;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.panelgen.display.Display;
import dev.panelgen.display.DisplayException;
import dev.panelgen.display.Rotation;
import dev.panelgen.simulator.VirtualModule;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Does random things to a display. After each, {@code present} must show what a twin shows after a full redraw. */
final class Walk<D extends Display> {
    record Rig<D>(D display, VirtualModule module) {}

    private final Rig<D> tested;
    private final Rig<D> twin;
    private final Random random;
    private final List<Consumer<D>> disturbances = new ArrayList<>();
    private final int[] frame;

    Walk(Rig<D> tested, Rig<D> twin, long seed) {
        this.tested = tested;
        this.twin = twin;
        random = new Random(seed);
        frame = new int[tested.display().width() * tested.display().height()];
        disturbances.add(Display::init);
        disturbances.add(Display::sleep);
        disturbances.add(display -> display.fill(any(260) - 20, any(260) - 20, any(90), any(90), random.nextInt()));
        disturbances.add(display -> display.draw(random.ints(600).toArray(), any(260) - 20, any(260), 30, 20));
        disturbances.add(
                display -> display.setRotation(List.of(Rotation.values()).get(any(4))));
    }

    int any(int bound) {
        return random.nextInt(bound);
    }

    /** Adds something that happens to the tested display alone. */
    Walk<D> with(Consumer<D> disturbance) {
        disturbances.add(disturbance);
        return this;
    }

    /** Takes what to do to both displays before they are compared. */
    void run(int steps, Consumer<List<D>> together) {
        D display = tested.display();
        for (int step = 0; step < steps; step++) {
            if (any(3) == 0) {
                tested.module().faults().failOperation(1 + any(12), any(40));
            }
            try {
                for (int count = any(3); count > 0; count--) {
                    disturbances.get(any(disturbances.size())).accept(display);
                }
                paint();
                present();
            } catch (DisplayException e) {
                assertThat(e).hasCauseThat().isNotNull();
            }
            tested.module().faults().cancelFailures();
            if (any(2) == 0) {
                paint();
            }
            present();
            display.wake();
            twin.display().setRotation(display.rotation());
            twin.display().draw(frame);
            together.accept(List.of(display, twin.display()));
            assertWithMessage("the first wrong pixel after step %s", step)
                    .that(Arrays.mismatch(screen(tested), screen(twin)))
                    .isEqualTo(-1);
            tested.module().transcript().clear();
            twin.module().transcript().clear();
        }
    }

    /** Changes the one frame in place: flat, striped and noisy patches, small and large. */
    private void paint() {
        int width = tested.display().width();
        int height = tested.display().height();
        for (int patches = any(6); patches > 0; patches--) {
            int most = 1 << any(10);
            int left = any(width);
            int top = any(height);
            int right = Math.min(width, left + 1 + any(most));
            int bottom = Math.min(height, top + 1 + any(most));
            int kind = any(3);
            int rgb = random.nextInt();
            for (int y = top; y < bottom; y++) {
                for (int x = left; x < right; x += kind == 1 ? 3 : 1) {
                    frame[y * width + x] = kind == 2 ? random.nextInt() : rgb;
                }
            }
        }
        frame[any(frame.length)] ^= 1 << any(32);
    }

    private void present() {
        D display = tested.display();
        if (any(4) > 0) {
            display.present(frame);
            return;
        }
        BufferedImage part = new BufferedImage(display.width() + 3, display.height() + 1, BufferedImage.TYPE_INT_ARGB)
                .getSubimage(2, 1, display.width(), display.height());
        part.getRaster().setDataElements(0, 0, display.width(), display.height(), frame);
        display.present(part);
    }

    private static int[] screen(Rig<?> rig) {
        BufferedImage screen = rig.module().screen();
        return (int[]) screen.getRaster().getDataElements(0, 0, screen.getWidth(), screen.getHeight(), null);
    }
}
