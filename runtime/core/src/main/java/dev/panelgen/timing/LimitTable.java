package dev.panelgen.timing;

import dev.panelgen.bus.HostInterface;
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

    /** {@return this table, holding on those interfaces alone} */
    public LimitTable on(HostInterface... interfaces) {
        return new LimitTable(
                owner, limits.stream().map(limit -> limit.on(interfaces)).toList());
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
