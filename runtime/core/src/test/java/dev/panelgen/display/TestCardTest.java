package dev.panelgen.display;

import static com.google.common.truth.Truth.assertThat;

import java.awt.image.BufferedImage;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TestCardTest {
    @Property(seed = "1", tries = 150)
    void everySizeHasAWhiteEdgeWithBlackInsideIt(
            @ForAll @IntRange(min = 1, max = 330) int width,
            @ForAll @IntRange(min = 1, max = 330) int height,
            @ForAll String title) {
        BufferedImage card = TestCard.image(new Size(width, height), title);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int depth = Math.min(Math.min(x, width - 1 - x), Math.min(y, height - 1 - y));
                if (depth < 2) {
                    assertThat(rgb(card, x, y)).isEqualTo(depth == 0 ? 0xFFFFFF : 0);
                }
            }
        }
    }

    @Test
    void onlyTheOriginsCornerIsYellow() {
        BufferedImage card = TestCard.image(new Size(240, 320), "A");
        assertThat(rgb(card, 4, 4)).isEqualTo(0xFFFF00);
        assertThat(rgb(card, 235, 4)).isNotEqualTo(0xFFFF00);
        assertThat(rgb(card, 4, 315)).isNotEqualTo(0xFFFF00);
        assertThat(rgb(card, 235, 315)).isNotEqualTo(0xFFFF00);
    }

    @Test
    void theFontTellsAllItsCharactersApart() {
        String characters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_./x\u00B0 ?";
        assertThat(characters.chars().mapToObj(c -> dots((char) c)).toList()).containsNoDuplicates();
        assertThat(dots('#')).isEqualTo(dots('?'));
    }

    private static String dots(char character) {
        StringBuilder dots = new StringBuilder();
        for (int dot = 0; dot < PixelFont.WIDTH * PixelFont.HEIGHT; dot++) {
            dots.append(PixelFont.isSet(character, dot % PixelFont.WIDTH, dot / PixelFont.WIDTH) ? '#' : '.');
        }
        return dots.toString();
    }

    private static int rgb(BufferedImage image, int x, int y) {
        return image.getRGB(x, y) & 0xFFFFFF;
    }
}
