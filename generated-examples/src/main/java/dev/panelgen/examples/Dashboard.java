package dev.panelgen.examples;

import dev.panelgen.eve.EveDriver;
import dev.panelgen.eve.EveImage;
import dev.panelgen.examples.drivers.BT815.Primitive;
import dev.panelgen.examples.drivers.BT815Frame;
import dev.panelgen.examples.drivers.BT815Options;
import dev.panelgen.examples.drivers.BT815Options.Text;

/** The front panel of an imaginary heat pump, for any BT815 module. It is laid out on a grid of 480x272. */
public final class Dashboard {
    /** The tag of the fan's slider. */
    public static final int FAN = 1;

    /** The tag of the quiet-mode switch. */
    public static final int QUIET = 2;

    /** The tag of the boost button. */
    public static final int BOOST = 3;

    private static final int BACKGROUND = 0x0B1220;
    private static final int CARD = 0x172136;
    private static final int TRACK = 0x2A3854;
    private static final int BRIGHT = 0xF1F5F9;
    private static final int MUTED = 0x94A3B8;
    private static final int ORANGE = 0xFB923C;
    private static final int BLUE = 0x38BDF8;
    private static final int GREEN = 0x34D399;
    private static final int SAMPLES = 48;

    private final EveDriver<BT815Frame> display;
    private final EveImage logo;
    private final double across;
    private final double down;
    private final int smallFont;
    private final int mediumFont;
    private final int largeFont;
    private final StringBuilder label = new StringBuilder();

    /** Uploads what the dashboard needs to a display. */
    public Dashboard(EveDriver<BT815Frame> display) {
        this.display = display;
        across = display.width() / 480.0;
        down = display.height() / 272.0;
        boolean large = display.height() >= 400;
        smallFont = large ? 28 : 26;
        mediumFont = large ? 30 : 27;
        largeFont = large ? 31 : 29;
        logo = display.uploadArgb(logo(y(24)), y(24), y(24));
    }

    /** Shows the made-up readings for a minute of the day. */
    public void show(int minute) {
        BT815Frame frame = display.frame().clearColorRgb(BACKGROUND).clear().tag(0);
        frame.image(logo, x(10), y(8));
        frame.colorRgb(BRIGHT).text(x(42), y(20), mediumFont, Text.CENTERY, "Heat pump");
        frame.colorRgb(MUTED).text(x(470), y(20), smallFont, Text.CENTERY.and(Text.RIGHTX), display.name());
        ring(frame, 10, "Flow", "deg C", (int) (30 + 22 * load(minute)), 70, ORANGE);
        ring(frame, 166, "Tank", "litres", (int) (150 + 60 * load(minute - 90)), 240, BLUE);
        ring(frame, 322, "Load", "percent", (int) (100 * load(minute)), 100, GREEN);
        chart(frame, minute);
        controls(frame);
        frame.show();
    }

    private void ring(BT815Frame frame, int left, String title, String unit, int value, int range, int color) {
        card(frame, left, 40, 148, 92);
        arc(frame.colorRgb(TRACK), left + 46, 90, 1);
        arc(frame.colorRgb(color), left + 46, 90, (double) value / range);
        label.setLength(0);
        frame.colorRgb(BRIGHT).text(x(left + 46), y(89), largeFont, Text.CENTER, label.append(value));
        frame.text(x(left + 92), y(76), mediumFont, Text.CENTERY, title);
        frame.colorRgb(MUTED).text(x(left + 92), y(97), smallFont, Text.CENTERY, unit);
    }

    private void arc(BT815Frame frame, int centreX, int centreY, double share) {
        frame.lineWidth(7 * down).begin(Primitive.LINE_STRIP);
        for (int step = 0; step <= 32; step++) {
            double angle = Math.toRadians(135 + 270 * share * step / 32);
            frame.vertex(x(centreX) + y(32) * Math.cos(angle), y(centreY) + y(32) * Math.sin(angle));
        }
    }

    private void chart(BT815Frame frame, int minute) {
        card(frame, 10, 140, 304, 122);
        frame.colorRgb(MUTED).text(x(20), y(154), smallFont, Text.CENTERY, "Load, last 12 hours");
        frame.colorRgb(TRACK).lineWidth(1).begin(Primitive.LINES);
        for (int row = 172; row <= 252; row += 20) {
            frame.vertex(x(20), y(row)).vertex(x(304), y(row));
        }
        frame.saveContext().scissorXy(x(20), y(164)).scissorSize(x(300) - x(20), y(252) - y(164));
        curve(frame.colorRgb(GREEN).colorA(40).begin(Primitive.EDGE_STRIP_B), minute);
        frame.restoreContext();
        curve(frame.colorRgb(GREEN).lineWidth(2 * down).begin(Primitive.LINE_STRIP), minute);
        frame.colorRgb(BRIGHT).pointSize(3.5 * down).begin(Primitive.POINTS);
        frame.vertex(x(300), down * (252 - 80 * load(minute)));
    }

    private void curve(BT815Frame frame, int minute) {
        for (int i = 0; i <= SAMPLES; i++) {
            frame.vertex(across * (20 + 280.0 * i / SAMPLES), down * (252 - 80 * load(minute - 15 * (SAMPLES - i))));
        }
    }

    private void controls(BT815Frame frame) {
        card(frame, 322, 140, 148, 122);
        frame.colorRgb(MUTED).text(x(332), y(159), smallFont, Text.CENTERY, "Fan");
        frame.text(x(332), y(193), smallFont, Text.CENTERY, "Quiet");
        frame.bgColor(TRACK).fgColor(BRIGHT).colorRgb(BLUE);
        frame.tag(FAN).slider(x(376), y(155), x(78), y(8), BT815Options.Slider.FLAT, 65, 100);
        frame.colorRgb(BRIGHT).fgColor(GREEN);
        frame.tag(QUIET).toggle(x(414), y(186), x(36), smallFont, BT815Options.Toggle.FLAT, 65535, "off", "on");
        frame.colorRgb(BACKGROUND).fgColor(ORANGE);
        frame.tag(BOOST).button(x(332), y(218), x(128), y(34), mediumFont, BT815Options.Button.FLAT, "Boost");
    }

    /** A rectangle grows by half the line width, which also rounds its corners. */
    private void card(BT815Frame frame, int left, int top, int width, int height) {
        int radius = y(8);
        frame.colorRgb(CARD).lineWidth(2 * radius).begin(Primitive.RECTS);
        frame.vertex(x(left) + radius, y(top) + radius).vertex(x(left + width) - radius, y(top + height) - radius);
    }

    private int x(int column) {
        return (int) Math.round(column * across);
    }

    private int y(int row) {
        return (int) Math.round(row * down);
    }

    private static double load(int minute) {
        return 0.5 + 0.27 * Math.sin(minute / 83.0) + 0.11 * Math.sin(minute / 29.0);
    }

    /** Paints a ring that goes from warm to cold, on nothing. */
    private static int[] logo(int side) {
        int[] argb = new int[side * side];
        for (int i = 0; i < argb.length; i++) {
            int column = i % side;
            int row = i / side;
            double distance = Math.hypot(column + 0.5 - side / 2.0, row + 0.5 - side / 2.0);
            double cover = Math.max(0, Math.min(1, side * 0.13 - Math.abs(distance - side * 0.36) + 0.5));
            argb[i] = (int) (255 * cover) << 24 | (column + row < side ? ORANGE : BLUE);
        }
        return argb;
    }
}
