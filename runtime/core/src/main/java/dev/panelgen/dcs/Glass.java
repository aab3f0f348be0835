package dev.panelgen.dcs;

import dev.panelgen.display.Size;

/**
 * The visible part of a DCS module, and how it is bonded to the chip.
 *
 * @param size the screen, seen upright
 * @param column the first memory column that is visible
 * @param row the first memory row that is visible
 * @param upright the address order at which a picture is upright
 * @param colorOrder the order of the colour filter
 * @param inverted whether the glass shows a negative under the chip's reset drive, as most IPS glass does
 */
public record Glass(Size size, int column, int row, AddressOrder upright, ColorOrder colorOrder, boolean inverted) {
    /** Refuses a negative offset. */
    public Glass {
        if (column < 0 || row < 0) {
            throw new IllegalArgumentException("the glass cannot start at (" + column + ", " + row + ")");
        }
    }

    /** {@return glass that starts at the memory's first column and row, and is not inverted} */
    public static Glass of(Size size, AddressOrder upright, ColorOrder colorOrder) {
        return new Glass(size, 0, 0, upright, colorOrder, false);
    }

    /** {@return this glass, starting at that memory column and row} */
    public Glass withOffset(int column, int row) {
        return new Glass(size, column, row, upright, colorOrder, inverted);
    }

    /** {@return this glass, showing a negative under the chip's reset drive} */
    public Glass withInversion() {
        return new Glass(size, column, row, upright, colorOrder, true);
    }

    /** {@return the memory columns and rows that the glass covers} */
    public Size sizeInMemory() {
        return upright.exchanged() ? size.swapped() : size;
    }

    /** The order of the subpixels. */
    public enum ColorOrder {
        /** Right with the address mode's BGR bit clear. */
        RGB,
        /** Right with the address mode's BGR bit set. */
        BGR
    }
}
