package dev.panelgen.simulator.dcs;

import dev.panelgen.dcs.AddressOrder;
import dev.panelgen.dcs.DcsPanel;
import dev.panelgen.dcs.Glass;
import dev.panelgen.display.Size;
import java.awt.image.BufferedImage;

/** What someone who holds the module upright sees. Glass that is not driven is drawn black. */
final class GlassView {
    private static final int NOT_DRIVEN = -1;

    private GlassView() {}

    static BufferedImage dark(Glass glass) {
        return new BufferedImage(glass.size().width(), glass.size().height(), BufferedImage.TYPE_INT_RGB);
    }

    static BufferedImage picture(DcsPanel panel, Registers registers, FrameMemory memory) {
        Glass glass = panel.glass();
        BufferedImage picture = dark(glass);
        if (!registers.awake || !registers.displayOn) {
            return picture;
        }
        AddressOrder upright = glass.upright();
        Size covered = glass.sizeInMemory();
        boolean swapped = registers.addressMode(Registers.BGR) != (glass.colorOrder() == Glass.ColorOrder.BGR);
        boolean negative = registers.inverted ^ glass.inverted() ^ registers.driveReversed();
        for (int y = 0; y < covered.height(); y++) {
            int row = rowShownOn(glass.row() + y, panel.memory().height(), registers);
            int down = upright.mirrorY() ? covered.height() - 1 - y : y;
            for (int x = 0; row != NOT_DRIVEN && x < covered.width(); x++) {
                int across = upright.mirrorX() ? covered.width() - 1 - x : x;
                int rgb = color(memory.at(glass.column() + x, row), registers.idle, swapped, negative);
                picture.setRGB(upright.exchanged() ? down : across, upright.exchanged() ? across : down, rgb);
            }
        }
        return picture;
    }

    /** The memory row on a gate line. With ML set, the scrolling area counts from the last line, and the partial area is assumed to. */
    private static int rowShownOn(int gateLine, int rows, Registers registers) {
        boolean fromBottom = registers.addressMode(Registers.ML);
        int line = fromBottom ? rows - 1 - gateLine : gateLine;
        if (registers.partial) {
            int start = registers.word(Opcode.PTLAR, 0);
            int end = registers.word(Opcode.PTLAR, 1);
            boolean shown = start <= end ? line >= start && line <= end : line >= start || line <= end;
            return shown ? gateLine : NOT_DRIVEN;
        }
        int top = registers.word(Opcode.VSCRDEF, 0);
        int moving = Math.min(registers.word(Opcode.VSCRDEF, 1), rows - top);
        if (!registers.scrolling || line < top || line >= top + moving) {
            return gateLine;
        }
        int row = top + Math.floorMod(registers.word(Opcode.VSCRSADD, 0) - top + line - top, moving);
        return fromBottom ? rows - 1 - row : row;
    }

    private static int color(int stored, boolean idle, boolean swapped, boolean negative) {
        int rgb = idle ? (stored >> 7 & 0x010101) * 0xFF : stored;
        if (swapped) {
            rgb = Integer.reverseBytes(rgb) >>> 8;
        }
        return negative ? rgb ^ 0xFFFFFF : rgb;
    }
}
