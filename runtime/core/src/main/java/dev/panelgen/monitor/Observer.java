package dev.panelgen.monitor;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.Reading;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.timing.Verdict;
import dev.panelgen.timing.rules.Outcome;
import dev.panelgen.timing.rules.Report;
import dev.panelgen.timing.sequence.SequenceCheck;
import dev.panelgen.units.Frequency;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;

/** Takes what the watched buses saw. Display and touch may run on different threads, so each event is synchronized. */
final class Observer {
    private static final Set<Measure> SEQUENCE = Set.of(Measure.RESET_PULSE, Measure.WAIT, Measure.SPI_BOOT_CLOCK);

    private final String title;
    private final MonotonicClock clock;
    private final long origin;
    private final List<Limit> limits;
    private final SequenceCheck sequence;
    private final Map<Limit, Outcome> bootClocks = new HashMap<>();
    private final List<Limit> broken = new ArrayList<>();
    private final Log log = new Log();
    private Consumer<LimitResult> listener = result -> {};
    private boolean isData;
    private boolean inReset;

    Observer(TimingChecker checker, HostInterface hostInterface, MonotonicClock clock) {
        this.clock = clock;
        title = checker.module() + " on " + hostInterface + ", as it ran";
        origin = clock.nanoTime();
        limits = checker.displayLimits(hostInterface).stream()
                .filter(limit -> SEQUENCE.contains(limit.measure()))
                .toList();
        sequence = new SequenceCheck(checker, hostInterface, nanos(1), nanos(0), broken::add);
    }

    long now() {
        return clock.nanoTime() - origin;
    }

    synchronized void listen(Consumer<LimitResult> next) {
        listener = next;
    }

    synchronized void dataCommand(boolean high) {
        isData = high;
    }

    synchronized boolean isData() {
        return isData;
    }

    synchronized void reset(boolean high) {
        long time = now();
        log.begin(time, high ? "reset high" : "reset low");
        if (!high) {
            sequence.resetFell(time);
        } else if (inReset) {
            sequence.resetRose(time);
        }
        inReset = !high;
        announce();
    }

    synchronized void command(int opcode, long start) {
        log.command(start, opcode);
        sequence.command(opcode, start, now());
        announce();
    }

    synchronized void data(long start, int count, IntUnaryOperator words) {
        log.data(start, count, words);
    }

    synchronized void record(long start, String what, int count, IntUnaryOperator words) {
        log.begin(start, what).add(count, words);
    }

    synchronized void eve(int header, int length, int reply, long start, Frequency spiClock) {
        if (sequence.transaction(header, length, reply, start)) {
            limits.stream()
                    .filter(limit -> limit.measure() == Measure.SPI_BOOT_CLOCK)
                    .forEach(limit -> booting(limit, spiClock, start));
        }
        announce();
    }

    // Not a Tally: a clock's period is no whole number of nanoseconds.
    private void booting(Limit limit, Frequency spiClock, long start) {
        Outcome worst = Outcome.of(limit, Reading.exact(spiClock.toQuantity()));
        boolean fails = worst.verdict() == Verdict.FAIL;
        LimitResult.Occurrence seen = new LimitResult.Occurrence(nanos(start), 0, 0);
        Quantity time = seen.time();
        Outcome known = bootClocks.get(limit);
        if (known != null) {
            seen = known.occurrence().orElseThrow();
            if (known.value().orElseThrow().compareTo(spiClock.toQuantity()) >= 0) {
                worst = known;
                time = seen.time();
            }
        }
        bootClocks.put(
                limit,
                worst.seen(new LimitResult.Occurrence(time, seen.count() + 1, seen.violations() + (fails ? 1 : 0))));
        if (fails) {
            broken.add(limit);
        }
    }

    /** Tells the listener only once the event is fully noted, since it may throw. */
    private void announce() {
        if (!broken.isEmpty()) {
            List<LimitResult> news = report().results().stream()
                    .filter(result -> broken.contains(result.limit()))
                    .toList();
            broken.clear();
            news.forEach(result -> log.remark("! " + result.symbol() + " is broken"));
            news.forEach(listener);
        }
    }

    synchronized TimingReport report() {
        Map<Limit, LimitResult> seen = new HashMap<>(bootClocks);
        sequence.results().forEach(result -> seen.put(result.limit(), result));
        return new Report(
                title,
                limits.stream()
                        .map(limit -> seen.getOrDefault(limit, Outcome.notMeasured(limit, "it has not occurred")))
                        .toList());
    }

    synchronized List<String> transcript() {
        return log.lines();
    }

    private static Quantity nanos(long count) {
        return Quantity.of(count, Unit.NANOSECONDS);
    }
}
