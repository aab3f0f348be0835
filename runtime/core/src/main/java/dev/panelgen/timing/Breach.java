package dev.panelgen.timing;

import dev.panelgen.units.Quantity;

/**
 * A value outside a limit.
 *
 * @param limit the row
 * @param value what was found, in the row's unit
 * @param bound the cell that it passes
 */
public record Breach(Limit limit, Quantity value, Quantity bound) {
    /** {@return the symbol, the value, the bound and the source, as a clause} */
    @Override
    public String toString() {
        boolean low = value.compareTo(bound) < 0;
        String relation = (low ? limit.minimum() : limit.maximum()).isEmpty()
                ? "but must be "
                : low ? "below its minimum of " : "above its maximum of ";
        return limit.symbol() + " is " + value + (limit.includesSync() ? " with the sync pulse, " : ", ") + relation
                + bound + " (" + limit.source() + ")";
    }
}
