package dev.panelgen.simulator.eve;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;

class WidgetTest {
    private final Host host = Host.booted();
    private final VirtualEveModule module = host.module;

    /** Shows the list, and returns the bounds of what is not black. */
    private Rectangle ink() {
        BufferedImage screen = host.show().module.screen();
        Rectangle bounds = new Rectangle(-1, -1);
        for (int y = 0; y < 480; y++) {
            for (int x = 0; x < 800; x++) {
                if (Words.rgb(screen, x, y) != 0) {
                    bounds.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        return bounds;
    }

    private void assertInk(int x, int y, int width, int height) {
        Rectangle ink = ink();
        boolean fits = new Rectangle(x - 2, y - 2, width + 4, height + 4).contains(ink);
        assertWithMessage("%s", ink)
                .that(fits && ink.contains(x + 2, y + 2, width - 4, height - 4))
                .isTrue();
    }

    /** The characters on show, from the cells of their VERTEX2II words. */
    private String characters() {
        StringBuilder text = new StringBuilder();
        host.show().module.displayList().stream()
                .filter(word -> word >>> 30 == 2)
                .forEach(word -> text.append((char) (word & 127)));
        return text.toString();
    }

    @Test
    void romFontsHaveTheChipsHeightsAndEveryGlyphHasInk() {
        int[] heights = {8, 8, 16, 16, 13, 17, 20, 22, 29, 38, 16, 20, 25, 28, 36, 49, 63, 83, 108};
        for (int i = 0; i < heights.length; i++) {
            int block = host.read(0x2FFFFC) + 148 * i;
            assertThat(host.read(block + 140)).isEqualTo(heights[i]);
            int cell = host.read(block + 132) * heights[i];
            for (int code = '!'; code <= '~'; code += i == 12 ? 1 : 31) {
                assertWithMessage("font %s, character %s", 16 + i, code)
                        .that(module.memory(host.read(block + 144) + code * cell, cell))
                        .isNotEqualTo(new byte[cell]);
            }
        }
    }

    @Test
    void textIsAlignedAcrossTheWholeScreen() {
        host.begin().command(0x0C, 700, 240, 31, 1536).string("HOH");
        Rectangle centred = ink();
        assertThat(centred.getCenterX()).isWithin(2).of(700);
        assertThat(centred.getCenterY()).isWithin(2).of(240);
        host.begin().command(0x0C, 799, 0, 31, 2048).string("HOH");
        assertThat(ink().getMaxX()).isWithin(4).of(799);
    }

    @Test
    void textWrapsAtTheFillWidth() {
        host.begin().fifo(0xFFFFFF58, 60).command(0x0C, 0, 0, 18, 8192).string("HHH HHH HHH\nH");
        Rectangle ink = ink();
        assertThat(ink.getMaxX()).isWithin(2).of(56);
        assertThat(ink.getMaxY()).isWithin(4).of(48);
    }

    @Test
    void formatsOnlyWhenAsked() {
        host.write(0, Host.hex("6F 6B 00"));
        host.begin()
                .command(0x0C, 0, 0, 26, 4096)
                .string("%+d %03X %% %-3s|%*u%c")
                .fifo(5, 0xAB, 0, 3, 7, '!');
        assertThat(characters()).isEqualTo("+5 0AB % ok |  7!");
        host.begin().command(0x0C, 0, 0, 26, 0).string("100%d");
        assertThat(characters()).isEqualTo("100%d");
    }

    @Test
    void numbersHaveASignABaseAndPadding() {
        host.begin()
                .command(0x2E, 0, 0, 26, 256 + 4)
                .fifo(-42, 0xFFFFFF38, 16)
                .command(0x2E, 0, 0, 26, 0)
                .fifo(-2);
        assertThat(characters()).isEqualTo("-0042FFFFFFFE");
    }

    @Test
    void aToggleShowsTheLabelOfItsState() {
        host.begin().command(0x12, 50, 50, 40, 27, 0, 0).fifo(Host.hex("61 FF 62 00"));
        host.command(0x12, 50, 90, 40, 27, 0, 65535).fifo(Host.hex("63 FF 64 00"));
        assertThat(characters()).isEqualTo("ad");
    }

    @Test
    void widgetsFillTheirPlaces() {
        host.begin().command(0x0D, 600, 20, 140, 50, 29, 0).string("Start");
        assertInk(600, 20, 140, 50);
        host.begin().command(0x13, 700, 240, 90, 0, 5, 4, 30, 100);
        assertInk(610, 150, 180, 180);
        host.begin().command(0x14, 100, 100, 50, 0, 10, 9, 0, 0);
        assertInk(50, 50, 100, 100);
        host.begin().command(0x0F, 20, 50, 120, 12, 0, 50, 100);
        assertInk(14, 50, 132, 12);
        assertThat(host.pixel(70, 56)).isEqualTo(0xFFFFFF);
        assertThat(host.pixel(100, 56)).isEqualTo(0x002040);
    }

    @Test
    void widgetsObeyTheContextAndUseOneLevelOfItsStack() {
        host.begin().fifo(Words.RED, 0x03000007, Words.SAVE, Words.GREEN, Words.SAVE, Words.SAVE);
        host.command(0x0E, 0, 100, 200, 40, 28, 0).string("AB");
        host.fifo(0x1C032800, 0xFFFFFF0A, 0x123456)
                .command(0x0D, 0, 0, 100, 40, 28, 256)
                .string("");
        host.fifo(Words.RESTORE, Words.RESTORE, Words.RESTORE, Words.POINTS, Words.at(300, 300))
                .show();
        assertThat(List.of(module.tagAt(50, 120), module.tagAt(150, 120), module.tagAt(49, 20), module.tagAt(50, 20)))
                .isEqualTo(List.of(65, 66, 7, 0));
        assertThat(host.pixel(49, 20)).isEqualTo(0x123456);
        assertThat(host.pixel(300, 300)).isEqualTo(0xFF0000);
    }

    @Test
    void gradientsRunBetweenTheirPointsAndHoldBeyondThem() {
        host.begin().fifo(0xFFFFFF0B, 100, 0x0000FF, 120, 0xFF0000).show();
        assertThat(List.of(host.pixel(0, 0), host.pixel(799, 479))).isEqualTo(List.of(0x0000FF, 0xFF0000));
        assertThat(host.pixel(110, 200)).isAnyOf(0x7F0080, 0x80007F);
        host.fifo(Host.DLSTART, 0x0200FF00, Host.CLEAR, 0xFFFFFF57, 100, 0x00FF0000, 200, 0xFFFF0000)
                .show();
        assertThat(List.of(host.pixel(0, 0), host.pixel(799, 479))).isEqualTo(List.of(0x00FF00, 0xFF0000));
    }

    @Test
    void longTextOverflowsTheList() {
        assertThat(host.begin()
                        .command(0x0C, 0, 0, 26, 0)
                        .string("i".repeat(2100))
                        .fault())
                .isEqualTo("ERROR: display list overflow in cmd_text()");
    }
}
