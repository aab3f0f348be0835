package dev.panelgen.timing.open;

import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.rules.Breach;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Words broken limits for an error message. */
public final class Refusal {
    private static final Set<Measure> CLOCKS = Set.of(
            Measure.SPI_CLOCK,
            Measure.SPI_PERIOD,
            Measure.PARALLEL_WRITE_PERIOD,
            Measure.I2C_CLOCK,
            Measure.PIXEL_CLOCK,
            Measure.PIXEL_PERIOD);

    private Refusal() {}

    /** {@return the failure to name first, whose waiver covers the most} */
    public static LimitResult leading(List<LimitResult> failures) {
        return failures.stream()
                .min(Comparator.comparing(
                        failure -> !CLOCKS.contains(failure.limit().measure())))
                .orElseThrow();
    }

    /** {@return the leading failure with its value, bound and source, and the symbols of the others} */
    public static String describe(List<LimitResult> failures) {
        LimitResult first = leading(failures);
        List<String> others = failures.stream()
                .map(LimitResult::symbol)
                .filter(symbol -> !symbol.equals(first.symbol()))
                .distinct()
                .map(symbol -> '"' + symbol + '"')
                .toList();
        return Breach.ofFailure(first.limit(), first.value().orElseThrow()) + alsoBroken(others);
    }

    private static String alsoBroken(List<String> symbols) {
        int last = symbols.size() - 1;
        return switch (symbols.size()) {
            case 0 -> "";
            case 1 -> ". It also breaks the limit " + symbols.get(0);
            default ->
                ". It also breaks the limits " + String.join(", ", symbols.subList(0, last)) + " and "
                        + symbols.get(last);
        };
    }

    /** {@return a sentence on how a wiring waives the leading failure} */
    public static String advice(List<LimitResult> failures) {
        return "To run it anyway, add .waive(\"" + leading(failures).symbol() + "\", \"your reason\") to the wiring.";
    }
}
