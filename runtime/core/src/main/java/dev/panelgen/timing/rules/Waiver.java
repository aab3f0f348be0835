package dev.panelgen.timing.rules;

import dev.panelgen.timing.Configuration;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.Measure;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A user's decision to break one limit, as {@link Configuration#waive} takes it.
 *
 * @param symbol the limit as a report names it, or {@code spi.clock} for whatever the datasheet calls that
 * @param reason why that is acceptable, which the report shows
 */
public record Waiver(String symbol, String reason) {
    private static final List<Measure> PIXEL_CLOCK = List.of(Measure.PIXEL_CLOCK, Measure.PIXEL_PERIOD);
    private static final List<Signal> WAIVABLE = List.of(Signal.SPI_WRITE, Signal.WRITE_STROBE, Signal.I2C);

    /** Refuses an empty reason, and puts the reason on one line. */
    public Waiver {
        symbol = symbol.strip();
        reason = reason.strip().replaceAll("\\s+", " ");
        if (reason.isEmpty()) {
            throw new IllegalArgumentException("the waiver of " + symbol + " needs a reason");
        }
    }

    /**
     * {@return the waiver for a text such as {@code twc: works on our boards}}
     *
     * @throws IllegalArgumentException if the symbol or the reason is missing
     */
    public static Waiver parse(String text) {
        int colon = text.indexOf(':');
        if (colon < 0 || text.substring(0, colon).isBlank()) {
            throw new IllegalArgumentException("a waiver is written 'symbol: reason', not '" + text + "'");
        }
        return new Waiver(text.substring(0, colon), text.substring(colon + 1));
    }

    /** Refuses a symbol that names none of the limits, or one that no waiver lifts. */
    public void requireAmong(List<Limit> limits, String subject) {
        List<Limit> named = limits.stream().filter(this::names).toList();
        if (named.isEmpty()) {
            throw new IllegalArgumentException(subject + " has no limit '" + symbol + "' to waive; it has "
                    + limits.stream()
                            .filter(Waiver::isWaivable)
                            .map(Limit::symbol)
                            .distinct()
                            .collect(Collectors.joining(", ")));
        }
        if (named.stream().noneMatch(Waiver::isWaivable)) {
            throw new IllegalArgumentException(symbol + " of " + subject + " cannot be waived: "
                    + Unmeasurable.reason(named.get(0))
                            .map(why -> "it is " + why)
                            .orElse("reads and init stay within their rating"));
        }
    }

    /** {@return whether this lifts one of those limits} */
    public boolean covers(Limit limit, List<Limit> limits) {
        return isWaivable(limit)
                && (names(limit) || limits.stream().filter(this::names).anyMatch(named -> follows(limit, named)));
    }

    private boolean names(Limit limit) {
        return limit.symbol().equals(symbol)
                || (symbol.equals(Measure.SPI_CLOCK.toString()) && Signal.SPI_WRITE.decides(limit));
    }

    private static boolean follows(Limit limit, Limit clock) {
        if (PIXEL_CLOCK.contains(clock.measure())) {
            return VideoRules.dependsOnClock(limit);
        }
        return Signal.deciding(limit).filter(signal -> signal.isWhole(clock)).isPresent();
    }

    private static boolean isWaivable(Limit limit) {
        return Unmeasurable.reason(limit).isEmpty()
                && limit.measure() != Measure.WAIT
                && limit.measure() != Measure.RESET_PULSE
                && Signal.deciding(limit).map(WAIVABLE::contains).orElse(true);
    }

    /** {@return the text that {@link #parse} reads} */
    @Override
    public String toString() {
        return symbol + ": " + reason;
    }

    /** Adds this to a configuration, which refuses it unless it has such a limit. */
    public void addTo(Configuration configuration) {
        configuration.waive(symbol, reason);
    }

    /** As {@link #addTo}, for a display's wiring, on which a waiver for the touch chip would have no effect. */
    public void addToDisplay(Configuration configuration) {
        List<Limit> named = configuration.check().results().stream()
                .map(LimitResult::limit)
                .filter(this::names)
                .toList();
        if (!named.isEmpty() && named.stream().allMatch(Waiver::isOfTouch)) {
            throw new IllegalArgumentException(
                    symbol + " of " + configuration + " is a limit of the touch chip: waive it on the touch wiring");
        }
        addTo(configuration);
    }

    /** {@return whether a limit is of the touch chip's bus} */
    public static boolean isOfTouch(Limit limit) {
        return limit.measure().toString().startsWith("i2c.");
    }
}
