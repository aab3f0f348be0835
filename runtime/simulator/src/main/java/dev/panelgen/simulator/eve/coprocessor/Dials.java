package dev.panelgen.simulator.eve.coprocessor;

import dev.panelgen.simulator.eve.render.Op;

/** Stand-ins for the round widgets. Angles are in turns, clockwise from the top. Marks have the host's colour. */
record Dials(Pen pen, int foreground, int background, int highlight) {
    private static final double GAUGE_SWEEP = 0.75;

    /** The centre and radius of a widget. */
    private record Face(double x, double y, double radius) {
        Face(Instruction in) {
            this(in.get("x"), in.get("y"), in.get("r"));
        }

        void vertex(Pen pen, double turns, double part) {
            double angle = 2 * Math.PI * turns;
            pen.vertex(x + radius * part * StrictMath.sin(angle), y - radius * part * StrictMath.cos(angle));
        }

        void spoke(Pen pen, double turns, double from, double to) {
            vertex(pen, turns, from);
            vertex(pen, turns, to);
        }
    }

    void gauge(Instruction in) {
        Face face = back(in);
        pen.isolated(() -> {
            if (!in.has(Options.NOTICKS)) {
                int minor = Math.max(1, Math.min(10, in.get("minor")));
                int major = Math.max(1, Math.min(10, in.get("major")));
                beginLines(face, 0.007);
                for (int tick = 0; tick < major * minor; tick++) {
                    if (tick % minor != 0) {
                        face.spoke(pen, gaugeAngle(tick / (double) (major * minor)), 0.80, 0.86);
                    }
                }
                beginLines(face, 0.015);
                for (int tick = 0; tick <= major; tick++) {
                    face.spoke(pen, gaugeAngle(tick / (double) major), 0.73, 0.86);
                }
            }
            if (!in.has(Options.NOPOINTER)) {
                double angle = gaugeAngle(Widgets.fraction(in, in.get("val")));
                // Three lines that meet at the tip make a tapering needle.
                beginLines(face, 0.014);
                for (int side = -1; side <= 1; side++) {
                    face.vertex(pen, angle + 0.5 + side * 0.03, 0.12);
                    face.vertex(pen, angle, 0.76);
                }
                hub(face, 0.08);
            }
        });
    }

    private static double gaugeAngle(double fraction) {
        return (fraction - 0.5) * GAUGE_SWEEP;
    }

    void clock(Instruction in) {
        Face face = back(in);
        double seconds = (in.get("s") + in.get("ms") / 1000.0) / 60;
        double minutes = (in.get("m") + seconds) / 60;
        double hours = (in.get("h") + minutes) / 12;
        pen.isolated(() -> {
            if (!in.has(Options.NOTICKS)) {
                beginLines(face, 0.016);
                for (int hour = 0; hour < 12; hour++) {
                    face.spoke(pen, hour / 12.0, hour % 3 == 0 ? 0.74 : 0.81, 0.86);
                }
            }
            if (!in.has(Options.NOHM)) {
                beginLines(face, 0.036);
                face.spoke(pen, hours, 0, 0.45);
                beginLines(face, 0.025);
                face.spoke(pen, minutes, 0, 0.68);
            }
            if (!in.has(Options.NOSECS)) {
                beginLines(face, 0.009);
                face.spoke(pen, seconds, -0.16, 0.78);
            }
            if (!in.has(Options.NOHM) || !in.has(Options.NOSECS)) {
                hub(face, 0.06);
            }
        });
    }

    void dial(Instruction in) {
        Face face = new Face(in);
        knob(face.x, face.y, face.radius, in.has(Options.FLAT));
        pen.isolated(() -> {
            beginLines(face, 0.055);
            face.spoke(pen, 0.5 + in.get("val") / 65536.0, 0.5, 0.8);
        });
    }

    /** A ring of dots, whatever the style. */
    void spinner(Instruction in) {
        Face face = new Face(in.get("x"), in.get("y"), 24 << Math.min(2, in.get("scale")));
        pen.isolated(() -> {
            for (int dot = 0; dot < 12; dot++) {
                pen.emit(Op.COLOR_A.word(35 + 20 * dot));
                beginLines(face, 0.14);
                face.spoke(pen, dot / 12.0, 1, 1);
            }
        });
    }

    void knob(double x, double y, double radius, boolean flat) {
        plate(new Face(x, y, radius), foreground, flat ? 0 : 0.35);
    }

    private Face back(Instruction in) {
        Face face = new Face(in);
        if (!in.has(Options.NOBACK)) {
            plate(face, background, in.has(Options.FLAT) ? 0 : 0.16);
        }
        return face;
    }

    private void plate(Face face, int rgb, double rimLight) {
        pen.isolated(() -> {
            if (rimLight > 0) {
                pen.color(Pen.mix(rgb, highlight, rimLight));
                pen.disc(face.x, face.y, face.radius);
            }
            pen.color(rgb);
            pen.disc(face.x, face.y, face.radius - (rimLight > 0 ? Math.max(1.25, face.radius * 0.025) : 0));
        });
    }

    private void hub(Face face, double part) {
        pen.disc(face.x, face.y, face.radius * part);
        pen.color(background);
        pen.disc(face.x, face.y, face.radius * part * 0.4);
    }

    private void beginLines(Face face, double part) {
        pen.beginLines(Math.max(0.6, face.radius * part));
    }
}
