package dev.panelgen.simulator.eve.coprocessor;

import dev.panelgen.simulator.eve.font.Rom;
import dev.panelgen.simulator.eve.render.BitmapSetup;
import dev.panelgen.simulator.eve.render.GraphicsEngine;
import dev.panelgen.simulator.eve.render.Op;
import dev.panelgen.simulator.eve.render.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Fonts, and text laid out from their metric blocks: a bitmap cell for each character. */
final class Lettering {
    private static final int NO_FONT = -1;
    private static final int EXTENDED_SIGNATURE = 0x0100AAFF;
    private static final int CHARACTERS = 128;
    private static final int FORMAT = 128;
    private static final int STRIDE = 132;
    private static final int WIDTH = 136;
    private static final int HEIGHT = 140;
    private static final int GLYPHS = 144;

    private final Machine machine;
    private final Pen pen;
    private final int[] metrics = new int[GraphicsEngine.HANDLES];
    private int base;
    private int fillWidth;

    Lettering(Machine machine, Pen pen) {
        this.machine = machine;
        this.pen = pen;
        reset();
    }

    void reset() {
        base = 10;
        fillWidth = 0;
        forgetFonts(0);
    }

    void forgetFonts(int firstHandle) {
        for (int font = firstHandle; font < metrics.length; font++) {
            metrics[font] = font < Rom.FIRST_FONT ? NO_FONT : Rom.metricsOf(font);
        }
    }

    static int checkHandle(int handle) {
        if (handle < 0 || handle >= GraphicsEngine.HANDLES) {
            throw new Fault("illegal font or bitmap handle");
        }
        return handle;
    }

    void setBase(int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new Fault("illegal base");
        }
        base = radix;
    }

    void setFillWidth(int pixels) {
        fillWidth = pixels;
    }

    void register(int font, int block) {
        metrics[checkHandle(font)] = machine.wordAt(block) == EXTENDED_SIGNATURE ? NO_FONT : block;
    }

    void bind(int font, int block, int firstCharacter) {
        register(font, block);
        pen.emit(Op.BITMAP_HANDLE.word(font));
        if (metrics[font] != NO_FONT) {
            int stride = field(font, STRIDE);
            int height = field(font, HEIGHT);
            int source = field(font, GLYPHS) - firstCharacter * stride * height;
            // Cell 0 may lie below address 0: the source wraps within the address space.
            pen.emit(new BitmapSetup(source & 0x3FFFFF, field(font, FORMAT), stride, height, field(font, WIDTH), height)
                    .words());
        }
    }

    void bindRomFont(int font, int slot) {
        if (slot < Rom.FIRST_FONT || slot > Rom.LAST_FONT) {
            throw new Fault("illegal ROM font");
        }
        bind(font, Rom.metricsOf(slot), 0);
    }

    private int field(int font, int offset) {
        return metrics[checkHandle(font)] == NO_FONT ? 0 : machine.wordAt(metrics[font] + offset);
    }

    int height(int font) {
        return field(font, HEIGHT);
    }

    int width(int font, String line) {
        return line.codePoints().map(code -> advance(font, code)).sum();
    }

    private int advance(int font, int code) {
        return metrics[checkHandle(font)] == NO_FONT || code >= CHARACTERS ? 0 : machine.byteAt(metrics[font] + code);
    }

    void text(Instruction in, String text) {
        draw(in.get("x"), in.get("y"), in.get("font"), in.get("options"), text);
    }

    void number(Instruction in) {
        long value = in.has(Options.SIGNED) ? in.get("n") : Integer.toUnsignedLong(in.get("n"));
        String digits = Long.toString(Math.abs(value), base).toUpperCase(Locale.ROOT);
        text(in, (value < 0 ? "-" : "") + Printf.zeroPadded(digits, in.get("options") & 63));
    }

    void draw(int x, int y, int font, int options, String text) {
        if (metrics[checkHandle(font)] == NO_FONT) {
            machine.reportNotModelled("text in handle " + font + ", which has no font or an extended one: not drawn");
            return;
        }
        if (metrics[font] == Rom.metricsOf(17) || metrics[font] == Rom.metricsOf(19)) {
            machine.reportNotModelled("the upper half of code page 437 in fonts 17 and 19: drawn as ASCII");
        }
        List<String> lines = lines(font, text, (options & Options.FILL) != 0 && fillWidth > 0);
        int top = (options & Options.CENTERY) != 0 ? y - lines.size() * height(font) / 2 : y;
        pen.isolated(() -> {
            pen.emit(Op.BITMAP_HANDLE.word(font), Primitive.BITMAPS.begin());
            for (int row = 0; row < lines.size(); row++) {
                int width = width(font, lines.get(row));
                int shift = (options & Options.RIGHTX) != 0 ? width : (options & Options.CENTERX) != 0 ? width / 2 : 0;
                drawLine(x - shift, top + row * height(font), font, lines.get(row));
            }
        });
    }

    private void drawLine(int left, int y, int font, String line) {
        int x = left;
        for (int code : line.codePoints().toArray()) {
            if (code >= CHARACTERS) {
                machine.reportNotModelled(
                        String.format(Locale.ROOT, "U+%04X, which a font of 128 characters lacks: not drawn", code));
            } else if (advance(font, code) > 0 && x >= 0 && x < 512 && y >= 0 && y < 512) {
                pen.emit(Op.VERTEX2II.word(x, y, font, code));
            } else if (advance(font, code) > 0) {
                pen.emit(Op.CELL.word(code));
                pen.vertex(x, y);
            }
            x += advance(font, code);
        }
    }

    private List<String> lines(int font, String text, boolean wrap) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\n", -1)) {
            String[] words = wrap ? paragraph.split(" ", -1) : new String[] {paragraph};
            String line = words[0];
            for (int i = 1; i < words.length; i++) {
                String longer = line + " " + words[i];
                boolean fits = width(font, longer) <= fillWidth;
                if (!fits) {
                    lines.add(line);
                }
                line = fits ? longer : words[i];
            }
            lines.add(line);
        }
        return lines;
    }
}
