package dev.panelgen.simulator.benchmark;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AnimationTest {
    private static final int PIXELS = 240 * 320;

    @Test
    void eachStepChangesWhatItsSceneSays() {
        for (Scene scene : Scene.values()) {
            Animation animation = new Animation(scene, 240, 320);
            for (int step = 0; step < 20; step++) {
                int changed = differences(animation.frame(), animation.next());
                switch (scene) {
                    case UNCHANGED -> assertThat(changed).isEqualTo(0);
                    case TWO_CORNERS -> assertThat(changed).isEqualTo(2);
                    case EVERY_PIXEL -> assertThat(changed).isEqualTo(PIXELS);
                    default -> {
                        assertWithMessage("%s", scene).that(changed).isGreaterThan(100);
                        assertWithMessage("%s", scene).that(changed).isLessThan(PIXELS / 20);
                    }
                }
            }
        }
    }

    /** Only the bits that RGB565 keeps count. */
    private static int differences(int[] before, int[] after) {
        return (int) IntStream.range(0, PIXELS)
                .filter(i -> ((before[i] ^ after[i]) & 0xF8FCF8) != 0)
                .count();
    }
}
