package dev.panelgen.simulator.eve;

import dev.panelgen.display.Size;
import dev.panelgen.simulator.eve.font.Rom;
import dev.panelgen.simulator.eve.render.GraphicsEngine;
import dev.panelgen.simulator.eve.render.Memory;
import dev.panelgen.simulator.eve.render.Surface;
import java.awt.image.BufferedImage;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A bare display list, drawn as a virtual module would draw it, with no bus and no boot. */
public final class RenderedList {
    private final Surface surface;
    private final List<String> notModelled;

    private RenderedList(Surface surface, List<String> notModelled) {
        this.surface = surface;
        this.notModelled = notModelled;
    }

    /**
     * {@return the picture of a list that needs no graphics memory} The ROM fonts are in handles 16 to 31.
     *
     * @throws IllegalArgumentException if there are more than 2048 words
     */
    public static RenderedList of(Size size, int... words) {
        return of(size, new byte[0], words);
    }

    /**
     * {@return the picture of a list, with these bytes at the start of graphics memory and zeros after them}
     *
     * @throws IllegalArgumentException if there are more than 2048 words
     */
    public static RenderedList of(Size size, byte[] graphicsMemory, int... words) {
        if (words.length > GraphicsEngine.LIST_WORDS) {
            throw new IllegalArgumentException(
                    "a display list holds " + GraphicsEngine.LIST_WORDS + " words, and this one has " + words.length);
        }
        Memory memory = address ->
                address >= 0 && address < graphicsMemory.length ? graphicsMemory[address] & 255 : Rom.byteAt(address);
        Set<String> notModelled = new LinkedHashSet<>();
        GraphicsEngine engine = new GraphicsEngine(memory, notModelled::add);
        int[] macros = new int[2];
        engine.load(Rom.fontHandles(), macros);
        engine.load(words, macros);
        Surface surface = engine.draw(words, macros, size);
        return new RenderedList(surface, List.copyOf(notModelled));
    }

    /** {@return a new copy of the picture} */
    public BufferedImage image() {
        return surface.image();
    }

    /** {@return the tag at a pixel, or 0 outside the picture} */
    public int tagAt(int x, int y) {
        return surface.tagAt(x, y);
    }

    /** {@return what the list uses and the model ignores or guesses} */
    public List<String> notModelled() {
        return notModelled;
    }
}
