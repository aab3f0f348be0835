package dev.panelgen.spec.consistency;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.timing.Measure;
import dev.panelgen.units.Dimension;
import dev.panelgen.units.Rational;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Notes an I2C table whose START and STOP times belong to a slower mode than its clock. In each mode of the I2C
 * specification they are under half a clock period, and an ordinary master at that clock keeps no longer ones.
 */
final class I2cTimes {
    private I2cTimes() {}

    static void check(List<Entry> table, Findings findings) {
        Optional<Entry> found = Entry.find(table, Measure.I2C_CLOCK, Dimension.FREQUENCY)
                .filter(clock -> clock.positive(Column.MAX).isPresent());
        if (found.isEmpty()) {
            return;
        }
        Entry clock = found.get();
        Rational period =
                Rational.ONE.dividedBy(clock.cell(Column.MAX).orElseThrow().base());
        List<Entry> slow = Stream.of(
                        Measure.I2C_START_HOLD, Measure.I2C_START_SETUP, Measure.I2C_STOP_SETUP, Measure.I2C_BUS_FREE)
                .flatMap(measure -> Entry.find(table, measure, Dimension.TIME).stream())
                .filter(entry -> entry.cell(Column.MIN)
                        .filter(time -> time.base().compareTo(period) > 0)
                        .isPresent())
                .toList();
        if (!slow.isEmpty()) {
            findings.add(clock.finding(
                            Column.MAX,
                            Code.SLOW_I2C_TIMES,
                            clock.describe(Column.MAX) + " has a period of "
                                    + slow.get(0).show(period)
                                    + ", but these times are longer and belong to a slower mode: "
                                    + slow.stream()
                                            .map(entry -> entry.describe(Column.MIN))
                                            .collect(Collectors.joining(", ")),
                            "an ordinary master at this clock breaks them, so run the bus in the slower mode")
                    .about(clock.key(Column.MAX) + " " + slow.get(0).key(Column.MIN)));
        }
    }
}
