package dev.panelgen.simulator.benchmark;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;

/**
 * A scene's frames, drawn beforehand. It plays forwards and then backwards, so no step is a jump to the start.
 *
 * <p>For generated harnesses.
 */
public final class Animation {
    private final int[][] frames;
    private int shown;

    /** Draws a scene at that size. It stands at its first frame. */
    public Animation(Scene scene, int width, int height) {
        int steps = Math.max(1, 2 * scene.frames() - 2);
        frames = new int[steps][];
        for (int i = 0; i < steps; i++) {
            frames[i] = i < scene.frames() ? paint(scene, width, height, i) : frames[steps - i];
        }
    }

    /** {@return the current frame as 0xRRGGBB, row by row, which must not be changed} */
    public int[] frame() {
        return frames[shown];
    }

    /** {@return the next frame, which becomes the current one} This allocates nothing. */
    public int[] next() {
        shown = shown + 1 == frames.length ? 0 : shown + 1;
        return frames[shown];
    }

    private static int[] paint(Scene scene, int width, int height, int step) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        scene.paint(graphics, width, height, step);
        graphics.dispose();
        int[] pixels = image.getRGB(0, 0, width, height, null, 0, width);
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] &= 0xFFFFFF;
        }
        return pixels;
    }
}
