package dev.panelgen.simulator.eve;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.simulator.eve.Words.EDGE_STRIP_B;
import static dev.panelgen.simulator.eve.Words.HALF_ALPHA;
import static dev.panelgen.simulator.eve.Words.LINES;
import static dev.panelgen.simulator.eve.Words.LINE_STRIP;
import static dev.panelgen.simulator.eve.Words.POINTS;
import static dev.panelgen.simulator.eve.Words.RECTS;
import static dev.panelgen.simulator.eve.Words.at;
import static dev.panelgen.simulator.eve.Words.draw;
import static dev.panelgen.simulator.eve.Words.lineRadius;
import static dev.panelgen.simulator.eve.Words.pointRadius;
import static dev.panelgen.simulator.eve.Words.rgb;

import dev.panelgen.display.Size;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PrimitiveTest {
    private static List<Long> percentages(BufferedImage image, int y, int... columns) {
        return Arrays.stream(columns)
                .mapToObj(x -> Math.round((image.getRGB(x, y) & 255) / 2.55))
                .toList();
    }

    @Test
    void edgesHaveThePublishedCoverage() {
        Size size = new Size(480, 272);
        var box = RenderedList.of(size, RECTS, at(10, 10), at(470, 130)).image();
        assertThat(percentages(box, 50, 8, 9, 10, 470, 471, 472)).isEqualTo(List.of(0L, 46L, 100L, 100L, 46L, 0L));
        var disc = RenderedList.of(size, pointRadius(80), POINTS, at(150, 136)).image();
        assertThat(percentages(disc, 136, 69, 70, 71, 229, 230, 231)).isEqualTo(List.of(0L, 52L, 100L, 100L, 52L, 0L));
        var cut = RenderedList.of(size, 0x1B005000, 0x1C064064, 0x02FFFFFF, Host.CLEAR)
                .image();
        assertThat(percentages(cut, 5, 9, 10, 109, 110)).isEqualTo(List.of(0L, 100L, 100L, 0L));
    }

    @Test
    void aRectangleGrowsAndRoundsByTheLineWidth() {
        var image = draw(lineRadius(10), RECTS, at(70, 70), at(30, 30));
        assertThat(rgb(image, 21, 50)).isEqualTo(0xFFFFFF);
        assertThat(rgb(image, 21, 21)).isEqualTo(0);
        assertThat(rgb(image, 24, 24)).isEqualTo(0xFFFFFF);
    }

    @Test
    void linesTakePairsAndAStripBlendsItsJointsTwice() {
        var pairs = draw(lineRadius(4), LINES, at(10, 10), at(50, 50), at(90, 10), at(90, 50));
        assertThat(percentages(pairs, 30, 23, 26, 30, 34, 37, 70, 90))
                .isEqualTo(List.of(0L, 100L, 100L, 100L, 0L, 0L, 100L));
        var strip = draw(HALF_ALPHA, lineRadius(4), LINE_STRIP, at(10, 10), at(50, 50), at(90, 10));
        assertThat(rgb(strip, 70, 30)).isEqualTo(0x808080);
        assertThat(rgb(strip, 50, 50)).isEqualTo(0xC0C0C0);
    }

    @Test
    void eachEdgeStripFillsItsOwnSide() {
        int[][] filled = {{95, 50}, {5, 50}, {50, 5}, {50, 95}};
        for (int side = 0; side < 4; side++) {
            var image = draw(0x1F000005 + side, at(30, 30), at(70, 70));
            for (int probe = 0; probe < 4; probe++) {
                assertThat(rgb(image, filled[probe][0], filled[probe][1])).isEqualTo(probe == side ? 0xFFFFFF : 0);
            }
        }
    }

    @Test
    void anEdgeStripThatInvertsTheStencilFillsAPolygonWithoutSeams() {
        var image = draw(
                0x20000000,
                0x0C00000D,
                EDGE_STRIP_B,
                at(50, 10),
                at(90, 50),
                at(50, 90),
                at(10, 50),
                at(50, 10),
                0x2000000F,
                0x0C000009,
                0x0A05FFFF,
                RECTS,
                at(0, 0),
                at(99, 99));
        assertThat(percentages(image, 50, 5, 15, 49, 50, 51, 85, 95))
                .isEqualTo(List.of(0L, 100L, 100L, 100L, 100L, 100L, 0L));
        assertThat(percentages(image, 95, 10, 49, 50, 51, 90)).isEqualTo(List.of(0L, 0L, 0L, 0L, 0L));
    }

    @Test
    void verticesAreSignedScaledAndTranslated() {
        int minusTenAndTwenty = 0x40000000 | (-10 & 0x7FFF) << 15 | 20;
        var image = draw(0x27000000, 0x2B000000 | (16 * 60), 0x2C01FFB0, POINTS, minusTenAndTwenty);
        assertThat(percentages(image, 15, 48, 50, 52)).isEqualTo(List.of(0L, 100L, 0L));
    }
}
