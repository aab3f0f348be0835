package dev.panelgen.timing;

import java.util.List;

/**
 * One table of a datasheet.
 *
 * @param owner the part whose document prints it
 * @param limits its rows
 */
public record LimitTable(Owner owner, List<Limit> limits) {
    /** Copies the list. */
    public LimitTable {
        limits = List.copyOf(limits);
    }

    /** {@return a table of those rows} */
    public static LimitTable of(Owner owner, Limit... limits) {
        return new LimitTable(owner, List.of(limits));
    }

    /** Whose document prints a table. */
    public enum Owner {
        /** The module's. */
        MODULE,
        /** The display controller's. */
        CONTROLLER,
        /** The touch chip's. Its reset is another line than the display's. */
        TOUCH
    }
}
