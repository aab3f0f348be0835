package dev.panelgen.examples.capture;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.panelgen.examples.capture.Waves.MS;
import static dev.panelgen.examples.capture.Waves.US;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.capture.Capture;
import dev.panelgen.capture.CapturedBus;
import dev.panelgen.timing.CommandWait;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.LimitTable;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.timing.Verdict;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.timing.WireProtocol;
import dev.panelgen.units.Dimension;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import dev.panelgen.units.Unit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each bound of each shipped row is met by a waveform right at it, and broken by one a picosecond or a count beyond. */
class BoundaryTest {
    /** Rows that are no interval on a wire, or that are the chip's own doing. */
    private static final String UNMEASURABLE = "(supply|input|backlight|temperature)\\..*|.*(output-.*|access)"
            + "|(rise|fall)-time|reset.duration|i2c.spike|other";

    @TempDir
    Path folder;

    private record Row(TimingChecker checker, HostInterface wiring, Limit limit, Optional<LimitTable> table) {}

    @TestFactory
    Stream<DynamicTest> everyBound() {
        List<Row> rows = new ArrayList<>();
        for (TimingChecker checker : Shipped.ALL) {
            for (LimitTable table : checker.tables()) {
                table.limits().stream()
                        .filter(limit -> !limit.measure().toString().matches(UNMEASURABLE))
                        .filter(limit -> checker.interfaces().stream().anyMatch(limit::holdsOn))
                        // With DE tied low, no line shows where the porches end.
                        .filter(limit -> !limit.syncMode().equals(Optional.of(VideoMode.SyncMode.SYNC)))
                        .forEach(limit ->
                                rows.add(new Row(checker, firstWiring(checker, limit), limit, Optional.of(table))));
            }
            for (CommandWait wait : checker.protocol().waits()) {
                checker.interfaces().stream()
                        .limit(checker.protocol() instanceof WireProtocol.Dcs ? 3 : 1)
                        .forEach(wiring -> rows.add(new Row(checker, wiring, wait.limit(), Optional.empty())));
            }
        }
        return rows.stream()
                .map(row -> dynamicTest(
                        row.checker().module() + " " + row.wiring() + " " + row.limit(), () -> tryBounds(row)));
    }

    private void tryBounds(Row row) throws IOException {
        Limit limit = row.limit();
        boolean frequency = limit.unit().dimension() == Dimension.FREQUENCY;
        boolean exactSize = limit.minimum().isEmpty() && limit.maximum().isEmpty();
        Optional<Quantity> least = exactSize ? limit.typical() : limit.minimum();
        Optional<Quantity> most = exactSize ? limit.typical() : limit.maximum();
        Optional<Rational> shortest = (frequency ? most : least).map(BoundaryTest::steps);
        Optional<Rational> longest =
                (frequency ? least.filter(bound -> bound.amount().signum() > 0) : most).map(BoundaryTest::steps);
        Verdict beyond = limit.isAssumed() ? Verdict.INCONCLUSIVE : Verdict.FAIL;
        if (shortest.isPresent()) {
            long inside = shortest.get().ceiling();
            // Beyond any other minimum of 0 lies different traffic, such as a START or the next bit.
            boolean breakable = inside > 0 || limit.measure().toString().startsWith("parallel.dc");
            expect(row, breakable ? inside : 1, Verdict.PASS);
            if (breakable && !(inside == 1 && limit.measure() == Measure.H_SYNC)) {
                expect(row, inside - 1, beyond);
            }
        }
        if (longest.isPresent()) {
            expect(row, longest.get().floor(), Verdict.PASS);
            expect(row, longest.get().floor() + 1, beyond);
        }
    }

    private void expect(Row row, long value, Verdict verdict) throws IOException {
        Limit limit = row.limit();
        Waves waves = new Waves(row.table().isEmpty() ? Measure.WAIT : limit.measure(), value);
        CapturedBus bus = draw(row, waves);
        Capture capture = Capture.of(waves.save(folder)).bus(bus);
        if (bus != CapturedBus.RGB) {
            capture = capture.hostInterface(row.wiring());
        }
        for (Limit other : row.table().map(LimitTable::limits).orElse(List.of())) {
            if (other.measure() == Measure.I2C_CLOCK) {
                capture = capture.i2cClock(other.maximum().orElseThrow().toFrequency());
            }
        }
        TimingReport report = capture.check(row.checker());
        LimitResult result = report.results().stream()
                .filter(found -> found.limit().equals(limit))
                .findFirst()
                .orElseThrow();
        String context = row.checker().module() + " " + row.wiring() + " at " + value + ": " + result;
        assertWithMessage(context).that(result.verdict()).isEqualTo(verdict);
        assertWithMessage(context).that(steps(result.value().orElseThrow())).isEqualTo(Rational.of(value));
    }

    private static CapturedBus draw(Row row, Waves waves) {
        Measure measure = row.limit().measure();
        String name = measure.toString();
        if (name.startsWith("i2c")) {
            new I2cWaves(waves)
                    .start()
                    .acknowledged(0x54)
                    .restart()
                    .acknowledged(0x55)
                    .stop()
                    .start()
                    .acknowledged(0x2A)
                    .stop();
            return CapturedBus.I2C;
        }
        if (name.matches("(pixel|h\\.|v\\.|rgb).*")) {
            RgbWaves video = new RgbWaves(waves, row.checker().defaultMode().orElseThrow(), row.limit());
            if (name.startsWith("v.")
                    || (measure == Measure.H_PERIOD && row.limit().unit().dimension() == Dimension.TIME)) {
                video.frames();
            } else {
                video.lines();
            }
            return CapturedBus.RGB;
        }
        boolean touch = row.table()
                .filter(table -> table.owner() == LimitTable.Owner.TOUCH)
                .isPresent();
        String reset = touch ? "TOUCH_RESET" : row.checker().protocol() instanceof WireProtocol.Eve ? "PD_N" : "RESET";
        long released = waves.set(0, reset, true).pulse(reset, US, waves.or(10 * MS, Measure.RESET_PULSE), false);
        long start = released + 500 * MS;
        if (row.wiring() == HostInterface.RGB) {
            return CapturedBus.RGB;
        }
        if (row.wiring().isParallel()) {
            ParallelWaves bus = new ParallelWaves(waves);
            if (row.table().isEmpty()) {
                drawWait(row, waves, released, (time, opcode) -> bus.write(time, (int) opcode));
            } else {
                bus.read(bus.next(bus.read(bus.next(bus.write(start, 0x2A, 0x55, 0xAA)), 0x09)), 0x2E);
            }
            return CapturedBus.PARALLEL;
        }
        SpiWaves bus = new SpiWaves(waves, row.wiring() == HostInterface.SPI_3WIRE);
        boolean eve = row.checker().protocol() instanceof WireProtocol.Eve;
        if (row.table().isEmpty()) {
            drawWait(
                    row,
                    waves,
                    released,
                    (time, opcode) -> eve ? bus.write(time, 0, 0, 0) : bus.write(time, (int) opcode));
        } else if (eve) {
            bus.write(bus.next(bus.write(start, 0, 0, 0)), 0x80, 0, 0, 0x55);
        } else {
            bus.transfer(bus.next(bus.write(start, 0x2A, 0x55, 0xAA)), 1, 0x0A, 0x9C, 0x55);
        }
        return CapturedBus.SPI;
    }

    private static void drawWait(Row row, Waves waves, long released, LongBinaryOperator command) {
        CommandWait wait = row.checker().protocol().waits().stream()
                .filter(rule -> rule.limit().equals(row.limit()))
                .findFirst()
                .orElseThrow();
        long time = released;
        if (wait.onlyIfAwake()) {
            time = command.applyAsLong(time + 500 * MS, 0x11);
        }
        if (wait.after().isPresent()) {
            time = command.applyAsLong(time + 500 * MS, wait.after().getAsInt());
        }
        long unusedEnd = command.applyAsLong(
                time + waves.or(0, Measure.WAIT), wait.before().orElse(0x29));
    }

    private static HostInterface firstWiring(TimingChecker checker, Limit limit) {
        return checker.interfaces().stream().filter(limit::holdsOn).findFirst().orElseThrow();
    }

    /** In the generator's steps: picoseconds, of the period for a frequency; counts; thousandths of a percent. */
    private static Rational steps(Quantity value) {
        return switch (value.unit().dimension()) {
            case TIME -> value.in(Unit.PICOSECONDS).amount();
            case FREQUENCY -> Rational.of(1_000_000_000_000L).dividedBy(value.base());
            case RATIO -> value.base().times(Rational.of(100_000));
            default -> value.amount();
        };
    }
}
