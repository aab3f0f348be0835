package dev.panelgen.dcs;

import dev.panelgen.dcs.ChipState.Switch;
import dev.panelgen.dcs.DcsProtocol.Field;
import dev.panelgen.dcs.DcsProtocol.Role;

/**
 * Scrolling and partial mode. The chip counts memory rows in the order in which it refreshes them; a user counts lines
 * of the screen from its top or left.
 */
final class ScanLines {
    private final Chip chip;
    private final int memoryRows;
    private final int lines;
    private boolean normalModeOwed;

    ScanLines(Chip chip) {
        this.chip = chip;
        memoryRows = chip.panel.memory().height();
        lines = chip.panel.glass().sizeInMemory().height();
    }

    void checkScroll(int fixedStart, int fixedEnd) {
        if (fixedStart < 0 || fixedEnd < 0 || (long) fixedStart + fixedEnd >= lines) {
            throw new IllegalArgumentException(chip.panel.module() + ": cannot fix " + fixedStart + " and " + fixedEnd
                    + " of " + lines + " lines and scroll the rest");
        }
    }

    void checkPartial(int first, int count) {
        if (first < 0 || count < 1 || count > lines - first) {
            throw new IllegalArgumentException(chip.panel.module() + ": cannot show " + count + " lines from line "
                    + first + " on a screen of " + lines + " lines");
        }
    }

    void scroll(AddressOrder order, int offset, int fixedStart, int fixedEnd) {
        // A chip in partial mode ignores scrolling.
        if (chip.state.partial != Switch.OFF) {
            normalMode();
        }
        normalModeOwed = false;
        int moving = lines - fixedStart - fixedEnd;
        int top = firstRow(order, fixedStart, moving);
        long area = (long) top << 32 | (long) moving << 16 | (memoryRows - top - moving);
        if (chip.state.scrollArea != area) {
            chip.send(Role.SCROLL_AREA, area, 6);
        }
        long rows = runsBackwards(order) ? -(long) offset : offset;
        chip.send(Role.SCROLL_START, top + (long) Math.floorMod(rows, moving), 2);
    }

    /** Assumed: a chip that refreshes upwards counts the partial area from its last row, as it does the scrolling area. */
    void partialMode(AddressOrder order, int first, int count) {
        normalModeOwed = false;
        int row = firstRow(order, first, count);
        chip.send(Role.PARTIAL_AREA, (long) row << 16 | (row + count - 1), 4);
        chip.send(Role.PARTIAL_MODE);
    }

    void normalMode() {
        boolean normal = chip.state.partial == Switch.OFF && chip.state.scrolling == Switch.OFF;
        if (!normal && chip.protocol.has(Role.NORMAL_MODE)) {
            normalModeOwed = true;
            chip.send(Role.NORMAL_MODE);
        }
        normalModeOwed = false;
    }

    /** Repeats a return to normal mode that the bus lost, since a picture would show shifted or cut without it. */
    void finishNormalMode() {
        if (normalModeOwed) {
            normalMode();
        }
    }

    /** Returns the chip's number for the first that it refreshes of some lines of the screen. */
    private int firstRow(AddressOrder order, int first, int count) {
        int glassRow = chip.panel.glass().row();
        int glassStart = refreshesUpwards() ? memoryRows - glassRow - lines : glassRow;
        return glassStart + (runsBackwards(order) ? lines - first - count : first);
    }

    private boolean runsBackwards(AddressOrder order) {
        return order.mirrorY() != refreshesUpwards();
    }

    private boolean refreshesUpwards() {
        return (chip.state.lastAddressMode & chip.protocol.mask(Field.REFRESH_UPWARDS)) != 0;
    }
}
