package dev.panelgen.timing;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.units.Dimension;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import dev.panelgen.units.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One row of a datasheet's table. It is immutable, and built as the row reads:
 *
 * <pre>{@code
 * Limit.of("Fclk", Measure.PIXEL_CLOCK, Unit.MEGAHERTZ, source).min(8).typ(9).max(12)
 * }</pre>
 */
public final class Limit {
    private final Heading heading;
    private final @Nullable Quantity min;
    private final @Nullable Quantity typ;
    private final @Nullable Quantity max;

    private record Heading(
            String symbol,
            Measure measure,
            Unit unit,
            Source source,
            boolean includesSync,
            boolean assumed,
            List<HostInterface> interfaces,
            Optional<VideoMode.SyncMode> syncMode) {}

    private Limit(Heading heading, @Nullable Quantity min, @Nullable Quantity typ, @Nullable Quantity max) {
        this.heading = heading;
        this.min = min;
        this.typ = typ;
        this.max = max;
    }

    /**
     * {@return a row whose three cells are empty}
     *
     * @throws IllegalArgumentException if the unit does not suit the measure
     */
    public static Limit of(String symbol, Measure measure, Unit unit, Source source) {
        Objects.requireNonNull(symbol, "symbol");
        Objects.requireNonNull(source, "source");
        if (!measure.dimensions().contains(unit.dimension())) {
            throw new IllegalArgumentException(
                    symbol + " is " + measure + ", which is not measured in " + unit.symbol());
        }
        return new Limit(
                new Heading(symbol, measure, unit, source, false, false, List.of(), Optional.empty()),
                null,
                null,
                null);
    }

    /** {@return this row with a least value} */
    public Limit min(Quantity value) {
        return new Limit(heading, value.in(unit()), typ, max);
    }

    /** {@return this row with a least value, in its unit} */
    public Limit min(long amount) {
        return min(Quantity.of(amount, unit()));
    }

    /** {@return this row with a least value, as a decimal in its unit} */
    public Limit min(String decimal) {
        return min(Quantity.of(decimal, unit()));
    }

    /** {@return this row with a typical value} */
    public Limit typ(Quantity value) {
        return new Limit(heading, min, value.in(unit()), max);
    }

    /** {@return this row with a typical value, in its unit} */
    public Limit typ(long amount) {
        return typ(Quantity.of(amount, unit()));
    }

    /** {@return this row with a typical value, as a decimal in its unit} */
    public Limit typ(String decimal) {
        return typ(Quantity.of(decimal, unit()));
    }

    /** {@return this row with a greatest value} */
    public Limit max(Quantity value) {
        return new Limit(heading, min, typ, value.in(unit()));
    }

    /** {@return this row with a greatest value, in its unit} */
    public Limit max(long amount) {
        return max(Quantity.of(amount, unit()));
    }

    /** {@return this row with a greatest value, as a decimal in its unit} */
    public Limit max(String decimal) {
        return max(Quantity.of(decimal, unit()));
    }

    /** {@return this row of a back porch, counted from the start of the sync pulse and not from its end} */
    public Limit includingSync() {
        return with(true, isAssumed(), interfaces(), syncMode());
    }

    /** {@return this row, marked as one that no document prints} Such a row refuses nothing. */
    public Limit assumed() {
        return with(includesSync(), true, interfaces(), syncMode());
    }

    /** {@return this row, holding on those interfaces alone} */
    public Limit on(HostInterface... interfaces) {
        return with(includesSync(), isAssumed(), List.of(interfaces), syncMode());
    }

    /** {@return this row, holding in that sync mode alone} */
    public Limit in(VideoMode.SyncMode syncMode) {
        return with(includesSync(), isAssumed(), interfaces(), Optional.of(syncMode));
    }

    private Limit with(
            boolean includesSync,
            boolean assumed,
            List<HostInterface> interfaces,
            Optional<VideoMode.SyncMode> syncMode) {
        return new Limit(
                new Heading(symbol(), measure(), unit(), source(), includesSync, assumed, interfaces, syncMode),
                min,
                typ,
                max);
    }

    /** {@return the interfaces on which it holds; empty for all} */
    public List<HostInterface> interfaces() {
        return heading.interfaces();
    }

    /** {@return the one sync mode in which it holds; empty for all} */
    public Optional<VideoMode.SyncMode> syncMode() {
        return heading.syncMode();
    }

    /** {@return whether it holds on that interface} */
    public boolean holdsOn(HostInterface hostInterface) {
        return interfaces().isEmpty() || interfaces().contains(hostInterface);
    }

    /**
     * {@return whether a value meets this row} Every verdict comes from here, whether the value was configured or
     * captured. A bound itself is legal. An uncertain value passes or fails only if all that it could be does, and
     * nothing fails an assumed row. A row without bounds gives {@link Verdict#NOT_MEASURED}.
     */
    public Verdict judge(Reading reading) {
        if (lowerBound().isEmpty() && upperBound().isEmpty()) {
            return Verdict.NOT_MEASURED;
        }
        boolean outside = lowerBound().filter(reading::isSurelyBelow).isPresent()
                || upperBound().filter(reading::isSurelyAbove).isPresent();
        if (outside && !isAssumed()) {
            return Verdict.FAIL;
        }
        boolean doubtful = lowerBound().filter(reading::mayBeBelow).isPresent()
                || upperBound().filter(reading::mayBeAbove).isPresent();
        return doubtful ? Verdict.INCONCLUSIVE : Verdict.PASS;
    }

    /** {@return how far a value is from the nearer bound, negative if it is outside; empty for a row without bounds} */
    public Optional<Quantity> margin(Quantity value) {
        Rational amount = value.in(unit()).amount();
        return Stream.of(
                        lowerBound().filter(least -> !isStandstill(least)).map(least -> amount.minus(least.amount())),
                        upperBound().map(most -> most.amount().minus(amount)))
                .flatMap(Optional::stream)
                .min(Comparator.naturalOrder())
                .map(distance -> new Quantity(distance, unit()));
    }

    /** No clock can be slower than a minimum of 0 Hz, so only the distance to the maximum says anything. */
    private boolean isStandstill(Quantity least) {
        return max != null
                && unit().dimension() == Dimension.FREQUENCY
                && least.amount().signum() == 0;
    }

    private Optional<Quantity> lowerBound() {
        return minimum().or(this::onlyValue);
    }

    private Optional<Quantity> upperBound() {
        return maximum().or(this::onlyValue);
    }

    // Tables print the visible size under "typ" alone, and no other size will do.
    private Optional<Quantity> onlyValue() {
        boolean isSize = measure() == Measure.H_ACTIVE || measure() == Measure.V_ACTIVE;
        return isSize && min == null && max == null ? typical() : Optional.empty();
    }

    /** {@return the symbol as printed} */
    public String symbol() {
        return heading.symbol();
    }

    /** {@return what the row limits} */
    public Measure measure() {
        return heading.measure();
    }

    /** {@return the unit of all three cells} */
    public Unit unit() {
        return heading.unit();
    }

    /** {@return where the row is printed or, if it is assumed, the document that leaves it open} */
    public Source source() {
        return heading.source();
    }

    /** {@return whether this is a back porch that is counted from the start of the sync pulse} */
    public boolean includesSync() {
        return heading.includesSync();
    }

    /** {@return whether no document prints this row} */
    public boolean isAssumed() {
        return heading.assumed();
    }

    /** {@return the least value, unless its cell is empty} */
    public Optional<Quantity> minimum() {
        return Optional.ofNullable(min);
    }

    /** {@return the typical value, unless its cell is empty} */
    public Optional<Quantity> typical() {
        return Optional.ofNullable(typ);
    }

    /** {@return the greatest value, unless its cell is empty} */
    public Optional<Quantity> maximum() {
        return Optional.ofNullable(max);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Limit limit
                && heading.equals(limit.heading)
                && Objects.equals(min, limit.min)
                && Objects.equals(typ, limit.typ)
                && Objects.equals(max, limit.max);
    }

    @Override
    public int hashCode() {
        return Objects.hash(heading, min, typ, max);
    }

    @Override
    public String toString() {
        List<String> cells = new ArrayList<>();
        minimum().ifPresent(value -> cells.add("min " + value));
        typical().ifPresent(value -> cells.add("typ " + value));
        maximum().ifPresent(value -> cells.add("max " + value));
        return symbol() + ": " + String.join(", ", cells) + " (" + (isAssumed() ? "assumed" : source()) + ")";
    }
}
