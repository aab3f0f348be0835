package dev.panelgen.simulator.dcs;

import dev.panelgen.display.Size;
import java.util.Random;

/** The display memory, as 8-bit channels, and the pointer that walks the host's window over it. */
final class FrameMemory {
    private static final long NOISE_SEED = 1;

    private final Size size;
    private final Registers registers;
    private final Rules rules;
    private final int[] pixels;

    private boolean pointerDefined;
    private boolean windowChecked;
    private int firstColumn;
    private int columns;
    private int firstPage;
    private int pages;
    private int column;
    private int page;
    private boolean exchanged;
    private boolean mirrorX;
    private boolean mirrorY;

    FrameMemory(Size size, Registers registers, Rules rules) {
        this.size = size;
        this.registers = registers;
        this.rules = rules;
        this.pixels = new int[Math.multiplyExact(size.width(), size.height())];
    }

    /** Random is specified to the bit, so the noise is the same on every JVM. */
    void fillWithNoise() {
        Random random = new Random(NOISE_SEED);
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = PixelLayout.widen(random.nextInt(1 << 18), 6, 6, 6);
        }
    }

    int at(int x, int y) {
        return pixels[y * size.width() + x];
    }

    /** The window is checked at the first pixel: vendor code often ends with a RAMWR that has none. */
    void rewind() {
        pointerDefined = true;
        windowChecked = false;
        column = 0;
        page = 0;
    }

    void forgetPointer() {
        pointerDefined = false;
        windowChecked = false;
    }

    void write(int rgb, long now) {
        checkWindow(now);
        if (page == pages) {
            throw rules.broken(
                    now,
                    "pixel " + (columns * pages + 1) + " overran the " + columns + "x" + pages + " window at column "
                            + firstColumn + ", page " + firstPage,
                    "a memory write holds no more pixels than its window",
                    Opcode.RAMWR);
        }
        pixels[address()] = rgb;
        advance();
    }

    /** Reading on past the window starts it again: a host that reads whole bytes cannot always stop in time. */
    int peek(long now) {
        checkWindow(now);
        if (page == pages) {
            page = 0;
        }
        return pixels[address()];
    }

    void advance() {
        if (++column == columns) {
            column = 0;
            page++;
        }
    }

    private int address() {
        int x = exchanged ? firstPage + page : firstColumn + column;
        int y = exchanged ? firstColumn + column : firstPage + page;
        return (mirrorY ? size.height() - 1 - y : y) * size.width() + (mirrorX ? size.width() - 1 - x : x);
    }

    private void checkWindow(long now) {
        if (windowChecked) {
            return;
        }
        if (!pointerDefined) {
            throw rules.broken(
                    now,
                    "a memory access was continued, but none has begun since the last reset, CASET, PASET or MADCTL",
                    "the address is undefined until RAMWR or RAMRD sets it",
                    Opcode.RAMWRC);
        }
        columns = checkedSpan(Opcode.CASET, "columns", registers.addressable().width(), now);
        pages = checkedSpan(Opcode.PASET, "pages", registers.addressable().height(), now);
        firstColumn = registers.word(Opcode.CASET, 0);
        firstPage = registers.word(Opcode.PASET, 0);
        exchanged = registers.addressMode(Registers.MV);
        mirrorX = registers.addressMode(Registers.MX);
        mirrorY = registers.addressMode(Registers.MY);
        windowChecked = true;
    }

    private int checkedSpan(Opcode opcode, String axis, int available, long now) {
        int start = registers.word(opcode, 0);
        int end = registers.word(opcode, 1);
        if (start <= end && end < available) {
            return end - start + 1;
        }
        String rule = start > end
                ? "a window's start is not after its end"
                : "with MV = " + (registers.addressMode(Registers.MV) ? 1 : 0) + " the memory has " + axis + " 0 to "
                        + (available - 1);
        throw rules.broken(now, "pixels moved through a window of " + axis + " " + start + " to " + end, rule, opcode);
    }
}
