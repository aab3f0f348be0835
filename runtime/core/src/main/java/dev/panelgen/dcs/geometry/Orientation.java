package dev.panelgen.dcs.geometry;

import dev.panelgen.dcs.AddressOrder;
import dev.panelgen.dcs.DcsPanel;
import dev.panelgen.dcs.Glass;
import dev.panelgen.display.Rotation;
import dev.panelgen.display.Size;

/**
 * How the screen lies in the chip's addresses in one rotation.
 *
 * @param order the address order that turns the picture so
 * @param firstColumn the column address of the screen's left edge
 * @param firstPage the page address of its top edge
 */
public record Orientation(AddressOrder order, int firstColumn, int firstPage) {
    /** {@return the orientation of a module's screen in a rotation} */
    public static Orientation of(DcsPanel panel, Rotation rotation) {
        Glass glass = panel.glass();
        AddressOrder order = glass.upright();
        for (int degrees = 0; degrees < rotation.degrees(); degrees += 90) {
            order = quarterTurn(order);
        }
        Size covered = glass.sizeInMemory();
        int x = order.mirrorX() ? panel.memory().width() - covered.width() - glass.column() : glass.column();
        int y = order.mirrorY() ? panel.memory().height() - covered.height() - glass.row() : glass.row();
        return order.exchanged() ? new Orientation(order, y, x) : new Orientation(order, x, y);
    }

    // The new pages run backwards along whichever memory axis the old columns ran along.
    private static AddressOrder quarterTurn(AddressOrder order) {
        return order.exchanged()
                ? new AddressOrder(order.mirrorX(), !order.mirrorY(), false)
                : new AddressOrder(!order.mirrorX(), order.mirrorY(), true);
    }
}
