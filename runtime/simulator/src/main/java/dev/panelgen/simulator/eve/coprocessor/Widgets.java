package dev.panelgen.simulator.eve.coprocessor;

/**
 * Stand-ins for the rectangular widgets. As on the chip, what is raised has the foreground colour, what is sunk has the
 * background colour, and labels and the filled part of a bar have the host's current colour.
 */
final class Widgets {
    private static final int KEY_GAP = 3;
    private static final int FULL_SCALE = 65535;

    private final Pen pen;
    private final Lettering lettering;
    private int foreground = 0x003870;
    private int background = 0x002040;
    private int highlight = 0xFFFFFF;
    private int scratchHandle = 15;

    Widgets(Pen pen, Lettering lettering) {
        this.pen = pen;
        this.lettering = lettering;
    }

    void setForeground(int rgb) {
        foreground = rgb;
    }

    void setBackground(int rgb) {
        background = rgb;
    }

    void setHighlight(int rgb) {
        highlight = rgb;
    }

    void setScratchHandle(int handle) {
        scratchHandle = handle;
    }

    Dials dials() {
        return new Dials(pen, foreground, background, highlight);
    }

    void gradient(Instruction in, int from, int to) {
        new Gradient(pen, scratchHandle)
                .draw(
                        new Gradient.Stop(in.get("x0"), in.get("y0"), from),
                        new Gradient.Stop(in.get("x1"), in.get("y1"), to));
    }

    void button(Instruction in, String label) {
        key(in, in.get("x"), in.get("w"), label, false, in.get("options") & Options.FILL);
    }

    void keys(Instruction in, String labels) {
        int font = Lettering.checkHandle(in.get("font"));
        int[] codes = labels.codePoints().toArray();
        int gaps = KEY_GAP * (codes.length - 1);
        boolean compact = in.has(Options.CENTERX);
        int padding = lettering.height(font) / 2;
        int compactWidth = lettering.width(font, labels) + codes.length * padding + gaps;
        double x = in.get("x") + (compact ? (in.get("w") - compactWidth) / 2.0 : 0);
        for (int code : codes) {
            String label = Character.toString(code);
            double width =
                    compact ? lettering.width(font, label) + padding : (in.get("w") - gaps) / (double) codes.length;
            int left = (int) Math.round(x);
            int right = (int) Math.round(x + width);
            pen.tagged(code, () -> key(in, left, right - left, label, code == (in.get("options") & 255), 0));
            x += width + KEY_GAP;
        }
    }

    private void key(Instruction in, int x, int width, String label, boolean pressed, int textOptions) {
        int y = in.get("y");
        int height = in.get("h");
        double corner = Math.max(3, lettering.height(in.get("font")) / 4.0);
        pen.isolated(() -> face(x, y, width, height, corner, pressed ? background : foreground, pressed || isFlat(in)));
        lettering.draw(x + width / 2, y + height / 2, in.get("font"), Options.CENTER | textOptions, label);
    }

    /** Unless it is flat, a face has a lit upper rim and a shaded lower one. */
    private void face(double x, double y, double width, double height, double corner, int rgb, boolean flat) {
        if (!flat) {
            pen.color(Pen.mix(rgb, 0, 0.45));
            pen.box(x, y + 1, width, height - 1, corner);
            pen.color(Pen.mix(rgb, highlight, 0.35));
            pen.box(x, y, width, height - 3, corner);
        }
        pen.color(rgb);
        pen.box(x, flat ? y : y + 1, width, flat ? height : height - 3, corner);
    }

    void toggle(Instruction in, String labels) {
        int font = in.get("font");
        double radius = lettering.height(font) * 0.625;
        int x = in.get("x");
        int width = in.get("w");
        int middle = in.get("y") + lettering.height(font) / 2;
        double position = in.get("state") / (double) FULL_SCALE;
        pen.isolated(() -> {
            pen.color(background);
            pen.line(x, middle, x + width, middle, radius);
        });
        String[] both = labels.split(TextTail.SEPARATOR, -1);
        boolean on = position >= 0.5;
        int labelX = (int) Math.round(x + width / 2.0 + (on ? -0.75 : 0.75) * radius);
        lettering.draw(labelX, middle, font, Options.CENTER, !on ? both[0] : both.length > 1 ? both[1] : "");
        dials().knob(x + width * position, middle, radius - 2, isFlat(in));
    }

    void progress(Instruction in) {
        Bar bar = new Bar(in);
        track(bar);
        if (in.get("val") > 0) {
            double inset = bar.thickness() / 8;
            pen.isolated(() -> bar.stroke(pen, 0, fraction(in, in.get("val")), bar.thickness() / 2 - inset));
        }
    }

    void slider(Instruction in) {
        Bar bar = new Bar(in);
        double position = fraction(in, in.get("val"));
        track(bar);
        pen.isolated(() -> bar.stroke(pen, 0, position, bar.thickness() / 2));
        dials().knob(bar.xAt(position), bar.yAt(position), bar.thickness(), isFlat(in));
    }

    void scrollbar(Instruction in) {
        Bar bar = new Bar(in);
        track(bar);
        pen.isolated(() -> {
            pen.color(foreground);
            double end = fraction(in, in.get("val") + in.get("size"));
            bar.stroke(pen, fraction(in, in.get("val")), end, bar.thickness() / 2 - 1);
        });
    }

    private void track(Bar bar) {
        pen.isolated(() -> {
            pen.color(background);
            bar.stroke(pen, 0, 1, bar.thickness() / 2);
        });
    }

    static double fraction(Instruction in, int value) {
        return Math.min(1, value / (double) Math.max(1, in.get("range")));
    }

    private static boolean isFlat(Instruction in) {
        return in.has(Options.FLAT);
    }

    /** A track along the longer side of a box. Its round ends reach beyond the box. */
    private record Bar(int x, int y, int width, int height) {
        Bar(Instruction in) {
            this(in.get("x"), in.get("y"), in.get("w"), in.get("h"));
        }

        double thickness() {
            return Math.min(width, height);
        }

        double xAt(double position) {
            return x - 0.5 + width * (width >= height ? position : 0.5);
        }

        double yAt(double position) {
            return y - 0.5 + height * (width >= height ? 0.5 : position);
        }

        void stroke(Pen pen, double from, double to, double radius) {
            pen.line(xAt(from), yAt(from), xAt(to), yAt(to), radius);
        }
    }
}
