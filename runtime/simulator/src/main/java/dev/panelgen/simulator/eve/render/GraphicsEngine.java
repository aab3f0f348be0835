package dev.panelgen.simulator.eve.render;

import dev.panelgen.display.Size;
import java.util.Arrays;
import java.util.function.Consumer;

/** Runs display lists, and keeps the bitmap handles that they leave behind. */
public final class GraphicsEngine {
    public static final int LIST_WORDS = 2048;
    public static final int HANDLES = 32;

    private final Memory memory;
    private final Consumer<String> notModelled;
    private final Handle[] handles = new Handle[HANDLES];

    public GraphicsEngine(Memory memory, Consumer<String> notModelled) {
        this.memory = memory;
        this.notModelled = notModelled;
        Arrays.setAll(handles, i -> new Handle());
    }

    /** Takes a list's effect on the handles without the cost of drawing it. */
    public void load(int[] list, int[] macros) {
        new ListRun(memory, handles, null, notModelled).run(list, macros);
    }

    /** Draws a list. Once it has been loaded, that is the picture of its second frame and all later ones. */
    public Surface draw(int[] list, int[] macros, Size size) {
        Surface surface = new Surface(size);
        Handle[] copies = Arrays.stream(handles).map(Handle::copy).toArray(Handle[]::new);
        new ListRun(memory, copies, surface, notModelled).run(list, macros);
        return surface;
    }
}
