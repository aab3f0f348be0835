package dev.panelgen.simulator.eve.chip;

import dev.panelgen.display.Size;
import dev.panelgen.simulator.eve.font.Rom;
import dev.panelgen.simulator.eve.render.GraphicsEngine;
import dev.panelgen.simulator.eve.render.Op;
import dev.panelgen.simulator.eve.render.Surface;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** The two display lists, and the frames that show one of them. A frame is drawn only when someone looks. */
public final class Scanout {
    /** Keeps half-written timing registers from making millions of frames a second. */
    private static final long SHORTEST_FRAME = 100_000;

    private final Core core;
    private final Registers registers;
    private final IntSupplier megahertz;
    private final GraphicsEngine engine;
    private int[] shown = new int[GraphicsEngine.LIST_WORDS];
    private int[] building = new int[GraphicsEngine.LIST_WORDS];
    private @Nullable Surface picture;
    private boolean drawing;
    private long frameEnd = Core.NEVER;
    private int queryX;
    private int queryY;

    Scanout(Core core, Registers registers, IntSupplier megahertz) {
        this.core = core;
        this.registers = registers;
        this.megahertz = megahertz;
        engine = new GraphicsEngine(core, core::reportNotModelled);
        engine.load(Rom.fontHandles(), macros());
    }

    long frameEnd() {
        return frameEnd;
    }

    void retime(boolean changed) {
        if (changed) {
            startFrame();
        }
    }

    private void startFrame() {
        long clocks =
                (long) registers.get(Register.HCYCLE) * registers.get(Register.VCYCLE) * registers.get(Register.PCLK);
        frameEnd = clocks == 0
                ? Core.NEVER
                : core.uptime() + Math.max(SHORTEST_FRAME, clocks * 1000 / megahertz.getAsInt());
    }

    void endFrame() {
        registers.set(Register.FRAMES, registers.get(Register.FRAMES) + 1);
        if (registers.isSwapPending()) {
            int[] finished = building;
            building = shown;
            shown = finished;
            engine.load(shown, macros());
            invalidate();
            registers.finishSwap();
        }
        queryX = registers.get(Register.TAG_X);
        queryY = registers.get(Register.TAG_Y);
        startFrame();
    }

    int listByte(int offset) {
        return building[offset / 4] >> (8 * (offset % 4)) & 255;
    }

    void setListByte(int offset, byte value) {
        int shift = 8 * (offset % 4);
        building[offset / 4] = (building[offset / 4] & ~(255 << shift)) | (value & 255) << shift;
    }

    void setListWord(int index, int word) {
        building[index] = word;
    }

    /** The list on show, up to and with its first DISPLAY. */
    public List<Integer> shownList() {
        int length = 1;
        while (length < shown.length && Op.of(shown[length - 1]) != Op.DISPLAY) {
            length++;
        }
        return Arrays.stream(shown, 0, length).boxed().toList();
    }

    void invalidate() {
        picture = null;
    }

    int queriedTag() {
        return tagAt(queryX, queryY);
    }

    public int tagAt(int x, int y) {
        return picture().tagAt(x, y);
    }

    boolean isDrawing() {
        return drawing;
    }

    private Size pictureSize() {
        Size size = new Size(Math.max(1, registers.get(Register.HSIZE)), Math.max(1, registers.get(Register.VSIZE)));
        return (registers.get(Register.ROTATE) & 2) == 0 ? size : size.swapped();
    }

    private int[] macros() {
        return new int[] {registers.get(Register.MACRO_0), registers.get(Register.MACRO_1)};
    }

    private Surface picture() {
        if (picture == null) {
            drawing = true;
            picture = engine.draw(shown, macros(), pictureSize());
            drawing = false;
        }
        return picture;
    }

    /** Puts the picture on the glass from its top left corner, if there is one to show. */
    void show(BufferedImage glass) {
        if (frameEnd == Core.NEVER || !registers.isDispHigh()) {
            return;
        }
        Surface surface = picture();
        int rotation = registers.get(Register.ROTATE);
        int lastX = surface.size().width() - 1;
        int lastY = surface.size().height() - 1;
        int[] row = new int[Math.min(glass.getWidth(), registers.get(Register.HSIZE))];
        for (int y = 0; y < Math.min(glass.getHeight(), registers.get(Register.VSIZE)); y++) {
            for (int x = 0; x < row.length; x++) {
                // Portrait has its origin at the bottom left of the glass; inverting it moves that to the top right.
                int u = (rotation & 2) == 0 ? x : lastX - y;
                int v = (rotation & 2) == 0 ? y : x;
                boolean inverted = (rotation & 1) != 0;
                boolean mirrored = (rotation & 4) != 0;
                row[x] = surface.rgbAt(inverted != mirrored ? lastX - u : u, inverted ? lastY - v : v);
            }
            glass.getRaster().setDataElements(0, y, row.length, 1, row);
        }
    }
}
