package dev.panelgen.display;

import java.awt.image.BufferedImage;

/**
 * A screen to draw on, whatever kind of module is behind it.
 *
 * <p>A colour is {@code 0xRRGGBB}; the top byte, and an image's alpha, are ignored. Coordinates count from the top left
 * in the current rotation, and whatever falls outside the screen is clipped. A bus failure is a
 * {@link DisplayException}, after which the display can be used again. Calls from several threads take turns.
 */
public interface Display extends AutoCloseable {
    /** {@return the module's part number} */
    String name();

    /** {@return the columns in the current rotation} */
    int width();

    /** {@return the rows in the current rotation} */
    int height();

    /** {@return how the picture is turned} */
    Rotation rotation();

    /** Turns whatever is drawn from now on. Draw the whole screen again afterwards. */
    void setRotation(Rotation rotation);

    /**
     * Resets the module and brings it up with a black screen, keeping the rotation. Opening a driver does this; call it
     * again after the module has lost power.
     */
    void init();

    /** Draws the whole screen from exactly {@code width() * height()} pixels, row by row. */
    void draw(int[] pixels);

    /** Draws a rectangle from {@code width * height} pixels, row by row, with its top left at (x, y). */
    default void draw(int[] pixels, int x, int y, int width, int height) {
        draw(pixels, 0, width, x, y, width, height);
    }

    /** Draws a rectangle whose first pixel is at {@code offset} and whose rows are {@code stride} pixels apart. */
    void draw(int[] pixels, int offset, int stride, int x, int y, int width, int height);

    /** Draws an image at the top left. */
    default void draw(BufferedImage image) {
        draw(image, 0, 0);
    }

    /** Draws an image with its top left at (x, y). */
    default void draw(BufferedImage image, int x, int y) {
        draw(image, 0, 0, x, y, image.getWidth(), image.getHeight());
    }

    /** Draws the part of an image that starts at (imageX, imageY), with its top left at (x, y). */
    void draw(BufferedImage image, int imageX, int imageY, int x, int y, int width, int height);

    /**
     * Shows a frame of exactly {@code width() * height()} pixels. The result is that of {@link #draw(int[])}, but a
     * driver sends only what differs from the picture that the module has. The array may be changed and given again.
     *
     * @see Presenter
     */
    default void present(int[] frame) {
        draw(frame);
    }

    /** Shows an image of exactly the screen's size, as {@link #present(int[])} does. */
    default void present(BufferedImage frame) {
        Frames.requireWhole(this, frame);
        draw(frame);
    }

    /** Fills the screen with one colour. */
    default void fill(int rgb) {
        fill(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE, rgb);
    }

    /** Fills a rectangle with one colour. */
    void fill(int x, int y, int width, int height, int rgb);

    /** Darkens the screen and saves power. The picture is kept. */
    void sleep();

    /** Shows the picture again after {@link #sleep}. */
    void wake();

    /** Darkens the screen and ends the use of this driver. Buses and pins stay open. A second call does nothing. */
    @Override
    void close();
}
