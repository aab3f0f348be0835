package dev.panelgen.simulator.eve;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.simulator.eve.Host.CLEAR;
import static dev.panelgen.simulator.eve.Words.GREEN;
import static dev.panelgen.simulator.eve.Words.HALF_ALPHA;
import static dev.panelgen.simulator.eve.Words.POINTS;
import static dev.panelgen.simulator.eve.Words.RED;
import static dev.panelgen.simulator.eve.Words.RESTORE;
import static dev.panelgen.simulator.eve.Words.SAVE;
import static dev.panelgen.simulator.eve.Words.SIZE;
import static dev.panelgen.simulator.eve.Words.at;
import static dev.panelgen.simulator.eve.Words.draw;
import static dev.panelgen.simulator.eve.Words.rgb;

import dev.panelgen.display.Size;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ContextTest {
    private static final int DOT = at(50, 50);

    private static int dot(int... words) {
        return rgb(draw(words), 50, 50);
    }

    @Test
    void blendsByEitherAlpha() {
        assertThat(dot(0x020000FF, CLEAR, RED, HALF_ALPHA, POINTS, DOT)).isEqualTo(0x80007F);
        assertThat(dot(0x02C000FF, CLEAR, RED, HALF_ALPHA, 0x0B000011, POINTS, DOT))
                .isEqualTo(0xFF00FF);
        assertThat(dot(0x020000FF, 0x0F000040, CLEAR, RED, 0x0B00001D, POINTS, DOT))
                .isEqualTo(0x4000BF);
    }

    @Test
    void masksApplyToDrawingAndClearing() {
        assertThat(dot(0x2000000A, POINTS, DOT)).isEqualTo(0xFF00FF);
        assertThat(dot(0x02FFFFFF, 0x20000004, CLEAR)).isEqualTo(0x00FF00);
        assertThat(dot(0x02FFFFFF, 0x26000003)).isEqualTo(0);
        assertThat(dot(0x110000FF, 0x1300000F, CLEAR, 0x0A050FFF, POINTS, DOT)).isEqualTo(0xFFFFFF);
    }

    @Test
    void theAlphaTestStopsAPixelBeforeItsTag() {
        var list = RenderedList.of(SIZE, 0x12000009, CLEAR, 0x09000380, POINTS, at(9, 9), HALF_ALPHA, DOT);
        assertThat(list.tagAt(9, 9)).isEqualTo(255);
        assertThat(list.tagAt(50, 50)).isEqualTo(9);
        assertThat(rgb(list.image(), 50, 50)).isEqualTo(0);
    }

    @Test
    void anInvisibleShapeHasATagUnlessTagsAreMasked() {
        var list = RenderedList.of(SIZE, 0x03000007, 0x20000000, POINTS, DOT, 0x14000000, 0x03000008, DOT);
        assertThat(list.tagAt(50, 50)).isEqualTo(7);
    }

    @Test
    void aFailedStencilTestRunsItsOwnOperation() {
        assertThat(dot(0x0A0501FF, 0x0C000019, POINTS, RED, DOT)).isEqualTo(0);
        assertThat(dot(0x0A0501FF, 0x0C000019, POINTS, RED, DOT, GREEN, DOT)).isEqualTo(0x00FF00);
    }

    @Test
    void theContextStackHasFourLevelsAndThenTheDefaults() {
        assertThat(dot(RED, SAVE, GREEN, RESTORE, POINTS, DOT)).isEqualTo(0xFF0000);
        assertThat(dot(RED, SAVE, SAVE, SAVE, SAVE, SAVE, RESTORE, RESTORE, RESTORE, RESTORE, RESTORE, POINTS, DOT))
                .isEqualTo(0xFFFFFF);
    }

    @Test
    void callsReturnAndJumpsSkip() {
        assertThat(dot(0x1D000006, 0x1E000003, GREEN, POINTS, DOT, 0, RED, 0x24000000))
                .isEqualTo(0xFF0000);
    }

    @Test
    void anEndlessLoopIsCutAndReported() {
        assertThat(RenderedList.of(SIZE, CLEAR, 0x1E000000).notModelled())
                .containsExactly("a display list that loops for ever: drawn up to word 1");
    }

    @Property(seed = "1", tries = 100)
    void anyWordsDrawSomething(@ForAll long seed) {
        Random random = new Random(seed);
        int[] words = random.ints(200)
                .map(word -> word < 0 ? word >>> random.nextInt(2) : (1 + word % 0x2F) << 24 | word >>> 7)
                .filter(word -> word >>> 24 != 0x1D && word >>> 24 != 0x1E && word >>> 24 != 0x24)
                .toArray();
        assertThat(RenderedList.of(new Size(64, 48), new byte[64], words)
                        .image()
                        .getWidth())
                .isEqualTo(64);
    }
}
