package dev.panelgen.display;

import java.awt.image.BufferedImage;
import java.util.Locale;

/**
 * A picture that shows at a glance whether a module is driven correctly. It fits any size and needs no system fonts.
 *
 * <ul>
 *   <li>Each colour patch carries its name, so swapped colours and inversion contradict their labels.
 *   <li>The arrow points to the top, the yellow corner is the origin, and the text reads from left to right.
 *   <li>A white line runs along the outermost pixels, with black inside it. An offset of one pixel loses a side.
 *   <li>The ramps rise evenly from black. Stripes in them mean swapped bytes or data lines.
 * </ul>
 */
public final class TestCard {
    private static final int BLACK = 0x000000;
    private static final int WHITE = 0xFFFFFF;
    private static final int RED = 0xFF0000;
    private static final int GREEN = 0x00FF00;
    private static final int BLUE = 0x0000FF;
    private static final int YELLOW = 0xFFFF00;
    private static final int BACKGROUND = 0x101829;
    private static final int GRID = 0x212C42;
    private static final int CAPTION = 0x9CB2D6;

    private TestCard() {}

    /** Fills a display with the card, which then names the module, its size and its rotation. */
    public static void drawOn(Display display) {
        Size size = new Size(display.width(), display.height());
        display.draw(
                pixels(size, display.name(), size + " " + display.rotation().degrees() + "\u00B0"));
    }

    /** {@return the card as an image, headed by a title in capitals} */
    public static BufferedImage image(Size size, String title) {
        BufferedImage image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, size.width(), size.height(), pixels(size, title, size.toString()), 0, size.width());
        return image;
    }

    private static int[] pixels(Size size, String title, String caption) {
        int[] pixels = new int[Math.multiplyExact(size.width(), size.height())];
        int shortSide = Math.min(size.width(), size.height());
        int scale = Math.max(1, shortSide / 120);
        int margin = Math.max(3, shortSide / 20);

        Area card = new Area(pixels, size);
        card.fill(WHITE);
        card.inset(1).fill(BLACK);
        background(card.inset(3), margin);

        Area content = card.inset(margin);
        boolean wide = size.width() > size.height();
        int heading = wide ? 22 : 17;
        Area head = content.rows(0, heading, 100);
        head.rows(0, 3, 5).columns(1, 19, 20).write(title.toUpperCase(Locale.ROOT), scale + scale / 2, WHITE);
        head.rows(3, 5, 5).write(caption, scale, CAPTION);

        Area body = content.rows(heading + 3, 100, 100);
        dial(wide ? body.columns(0, 43, 100) : body.rows(0, 52, 100), scale);
        Area colours = wide ? body.columns(46, 100, 100) : body.rows(56, 100, 100);
        patches(colours.rows(0, 3, 5), wide ? 2 : 3, scale);
        ramps(colours.rows(3, 5, 5));
        return pixels;
    }

    private static void background(Area area, int pitch) {
        area.paint((x, y) -> {
            if (x + y < 2 * pitch) {
                return YELLOW;
            }
            return (x - area.width() / 2) % pitch == 0 || (y - area.height() / 2) % pitch == 0 ? GRID : BACKGROUND;
        });
    }

    /** A ring of all hues, which is round only if the pixels are square, about an arrow. */
    private static void dial(Area area, int scale) {
        double radius = Math.min(area.width(), area.height()) / 2.0;
        area.paint((column, row) -> {
            double x = (column + 0.5 - area.width() / 2.0) / radius;
            double y = (row + 0.5 - area.height() / 2.0) / radius;
            double distance = Math.sqrt(x * x + y * y);
            double head = Math.min((y + 0.6 - Math.abs(x)) / Math.sqrt(2), -0.22 - y);
            double shaft = Math.min(0.13 - Math.abs(x), 0.22 - Math.abs(y + 0.12));
            int face = mix(BLACK, WHITE, 0.5 + Math.max(head, shaft) * radius);
            int ring = hue(StrictMath.atan2(x, -y) / (2 * Math.PI));
            int dial = mix(face, ring, 0.5 + (distance - 0.78) * radius);
            return mix(dial, area.get(column, row), 1 + (distance - 1) * radius);
        });
        int middle = area.height() / 2;
        area.rows(middle + (int) (radius * 0.18), middle + (int) (radius * 0.54), Math.max(1, area.height()))
                .write("TOP", scale, WHITE);
    }

    private static void patches(Area area, int across, int maxScale) {
        String[] names = {"RED", "GREEN", "BLUE", "BLACK", "GREY", "WHITE"};
        int[] colours = {RED, GREEN, BLUE, BLACK, 0x848484, WHITE};
        int[] inks = {WHITE, BLACK, WHITE, WHITE, BLACK, BLACK};
        // All labels get the scale at which the longest fits.
        int scale = Math.max(1, Math.min(maxScale, (area.width() / across - 2) / PixelFont.width("GREEN")));
        for (int i = 0; i < names.length; i++) {
            // The primaries fill the first row of three, or else the first column.
            int column = across == 3 ? i % 3 : i / 3;
            int row = across == 3 ? i / 3 : i % 3;
            Area patch = area.columns(column, column + 1, across).rows(row, row + 1, names.length / across);
            patch.fill(colours[i]);
            patch.write(names[i], scale, inks[i]);
        }
    }

    private static void ramps(Area area) {
        int[] ends = {WHITE, RED, GREEN, BLUE};
        for (int i = 0; i < ends.length; i++) {
            int end = ends[i];
            area.rows(i, i + 1, ends.length).paint((x, y) -> mix(BLACK, end, x / Math.max(1.0, area.width() - 1)));
        }
    }

    /** The colour at a share of the way round from red, through green and blue. */
    private static int hue(double turn) {
        int[] corners = {RED, YELLOW, GREEN, GREEN | BLUE, BLUE, RED | BLUE};
        double position = (turn + 1) * corners.length;
        int corner = (int) position;
        return mix(corners[corner % corners.length], corners[(corner + 1) % corners.length], position - corner);
    }

    private static int mix(int from, int to, double share) {
        double weight = Math.max(0, Math.min(1, share));
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round(((from >> shift) & 0xFF) * (1 - weight) + ((to >> shift) & 0xFF) * weight)
                    << shift;
        }
        return mixed;
    }
}
