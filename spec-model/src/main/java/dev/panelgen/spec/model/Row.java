package dev.panelgen.spec.model;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.Source;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import dev.panelgen.units.Unit;
import java.util.List;
import java.util.Optional;

/**
 * One limit of a table.
 *
 * @param symbol as printed
 * @param item its printed description
 * @param measure what it limits, if the spec says
 * @param min the least value
 * @param typ the typical value
 * @param max the greatest value
 * @param unit the unit of all three
 * @param interfaces those that it holds for; empty for all
 * @param syncMode the one sync mode that it holds for; empty for all
 * @param note its condition, or a remark
 * @param assumption why it was assumed; empty if the source states it
 * @param source where it is printed
 * @param position where it stands
 */
public record Row(
        String symbol,
        String item,
        Optional<Measure> measure,
        Optional<Cell> min,
        Optional<Cell> typ,
        Optional<Cell> max,
        Unit unit,
        List<HostInterface> interfaces,
        Optional<VideoMode.SyncMode> syncMode,
        String note,
        String assumption,
        Source source,
        Position position) {
    /** {@return whether this row limits that measure} */
    public boolean is(Measure other) {
        return measure.equals(Optional.of(other));
    }

    /** {@return whether this row holds on that interface} */
    public boolean holdsOn(HostInterface hostInterface) {
        return interfaces.isEmpty() || interfaces.contains(hostInterface);
    }

    /** {@return the least value, unless it is absent or a share of a supply} */
    public Optional<Quantity> minimum() {
        return absolute(min);
    }

    /** {@return the typical value, unless it is absent or a share of a supply} */
    public Optional<Quantity> typical() {
        return absolute(typ);
    }

    /** {@return the greatest value, unless it is absent or a share of a supply} */
    public Optional<Quantity> maximum() {
        return absolute(max);
    }

    private Optional<Quantity> absolute(Optional<Cell> cell) {
        return cell.filter(value -> value.supply().isEmpty()).map(value -> new Quantity(value.amount(), unit));
    }

    /**
     * A filled cell.
     *
     * @param amount its number
     * @param supply the supply of which the number is a share, as in {@code 0.3VDD}; empty for a plain number
     * @param position where it stands
     */
    public record Cell(Rational amount, String supply, Position position) {
        @Override
        public String toString() {
            return amount + supply;
        }
    }
}
