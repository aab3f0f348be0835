package dev.panelgen.capture;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.capture.decode.Bench;
import dev.panelgen.capture.decode.DcsSpiDecoder;
import dev.panelgen.capture.decode.Decoder;
import dev.panelgen.capture.decode.Edges;
import dev.panelgen.capture.decode.EveSpiDecoder;
import dev.panelgen.capture.decode.I2cDecoder;
import dev.panelgen.capture.decode.Listing;
import dev.panelgen.capture.decode.ParallelDecoder;
import dev.panelgen.capture.decode.ResetDecoder;
import dev.panelgen.capture.decode.RgbDecoder;
import dev.panelgen.capture.decode.Signal;
import dev.panelgen.capture.decode.SpikeFilter;
import dev.panelgen.capture.meter.Meters;
import dev.panelgen.capture.read.Levels;
import dev.panelgen.capture.read.Recording;
import dev.panelgen.capture.read.Timebase;
import dev.panelgen.file.WholeFile;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.Polarities;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.timing.Verdict;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.timing.WireProtocol;
import dev.panelgen.timing.rules.Outcome;
import dev.panelgen.timing.rules.Report;
import dev.panelgen.timing.rules.Unmeasurable;
import dev.panelgen.timing.sequence.SequenceCheck;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import dev.panelgen.units.Unit;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One pass of a capture through its bus's decoder, and the report on it. */
final class Analysis {
    private final Settings settings;
    private final TimingChecker checker;
    private final Recording recording;
    private final Hookup hookup;
    private final Timebase timebase;
    private final List<Limit> limits;
    private final List<Limit> displayLimits;

    private Analysis(Settings settings, TimingChecker checker) throws IOException {
        this.settings = settings;
        this.checker = checker;
        recording = Recording.open(
                settings.file, settings.sampleRate == null ? null : Rational.of(settings.sampleRate.hertz()));
        hookup = Hookup.of(settings, checker, recording);
        timebase = recording.timebase();
        limits = checker.limits(hookup.hostInterface(), Optional.ofNullable(settings.i2cClock));
        displayLimits = checker.displayLimits(hookup.hostInterface());
    }

    static TimingReport run(Settings settings, TimingChecker checker) {
        try {
            Analysis analysis = new Analysis(settings, checker);
            return settings.listing == null
                    ? analysis.measure(OutputStream.nullOutputStream())
                    : analysis.measureAndList(settings.listing.toAbsolutePath());
        } catch (IOException e) {
            throw new CaptureException(settings.file + ": it cannot be read (" + e + ")", e);
        }
    }

    /** The listing appears whole or not at all. */
    private TimingReport measureAndList(Path listing) throws IOException {
        if (Files.isDirectory(listing) || (Files.exists(listing) && Files.isSameFile(listing, settings.file))) {
            throw settings.error("its decoded traffic cannot replace " + listing);
        }
        try (WholeFile file = new WholeFile(listing)) {
            TimingReport report = measure(file.out());
            file.finish();
            return report;
        } catch (IOException | UncheckedIOException e) {
            throw new CaptureException(settings.file + ": it cannot be decoded to " + listing + " (" + e + ")", e);
        }
    }

    private TimingReport measure(OutputStream out) throws IOException {
        // The display's reset is the sequence rules' business, which leaves the touch chip's.
        Meters meters = new Meters(
                limits.stream()
                        .filter(limit -> Needs.busOf(limit.measure()) == hookup.bus() || isTouchReset(limit))
                        .toList(),
                timebase);
        SequenceCheck sequence = new SequenceCheck(
                checker,
                hookup.hostInterface(),
                new Quantity(timebase.tick(), Unit.SECONDS),
                new Quantity(timebase.sample(), Unit.SECONDS),
                broken -> {});
        Bench bench = new Bench(hookup.probes().present(), meters, sequence, new Listing(out, timebase.tick()));
        Edges edges =
                new Edges(List.of(new ResetDecoder(bench, hookup.resetLine()), decoder(bench)), timebase.isExact());
        Levels input = hookup.bus() == CapturedBus.I2C ? new SpikeFilter(widestSpike(), edges) : edges;
        recording.play(hookup.probes().lines(), Signal.SCL.bit | Signal.SDA.bit, input);
        input.end();
        bench.listing().finish();

        Map<Limit, LimitResult> measured = new HashMap<>();
        meters.results().forEach(result -> measured.put(result.limit(), result));
        sequence.results().forEach(result -> measured.put(result.limit(), result));
        VideoMode.SyncMode mode = syncMode(edges);
        List<LimitResult> results = limits.stream()
                .map(limit -> limit.syncMode().orElse(mode) != mode
                        ? Outcome.notMeasured(limit, "the capture is not in that mode")
                        : Optional.ofNullable(measured.get(limit))
                                .orElseGet(() -> Outcome.notMeasured(limit, whyNot(limit))))
                .toList();
        if (results.stream().allMatch(result -> result.verdict() == Verdict.NOT_MEASURED)) {
            throw settings.error("nothing could be measured in it as " + readAs() + ": " + whyNothing(edges) + ". "
                    + hookup.probes().describeChannels());
        }
        return new Report(title(), results);
    }

    private Decoder decoder(Bench bench) {
        HostInterface wiring = hookup.hostInterface();
        WireProtocol protocol = checker.protocol();
        return switch (hookup.bus()) {
            case I2C -> new I2cDecoder(bench, timebase.sampleTicks());
            case RGB -> new RgbDecoder(bench, polarities());
            case PARALLEL -> new ParallelDecoder(bench, (WireProtocol.Dcs) protocol, wiring.dataLines());
            case SPI ->
                protocol instanceof WireProtocol.Eve eve
                        ? new EveSpiDecoder(bench, eve, wiring.dataLines(), hookup.resetLine())
                        : new DcsSpiDecoder(bench, (WireProtocol.Dcs) protocol, wiring == HostInterface.SPI_3WIRE);
        };
    }

    private long widestSpike() {
        return limits.stream()
                .filter(limit -> limit.measure() == Measure.I2C_SPIKE)
                .flatMap(limit -> limit.maximum().stream())
                .mapToLong(width -> width.base().dividedBy(timebase.tick()).floor())
                .min()
                .orElse(0);
    }

    private Polarities polarities() {
        return Optional.ofNullable(settings.polarities)
                .or(() -> checker.defaultMode().map(VideoMode::polarities))
                .orElseThrow(() -> settings.error(checker.module() + " has no video mode, so give the polarities"));
    }

    private static VideoMode.SyncMode syncMode(Edges edges) {
        if (!edges.everMoved(Signal.DE)) {
            return VideoMode.SyncMode.SYNC;
        }
        return edges.everMoved(Signal.HSYNC) ? VideoMode.SyncMode.SYNC_DE : VideoMode.SyncMode.DE;
    }

    private boolean isTouchReset(Limit limit) {
        return limit.measure() == Measure.RESET_PULSE && !displayLimits.contains(limit);
    }

    private String whyNot(Limit limit) {
        Optional<String> never = Unmeasurable.reason(limit);
        if (never.isPresent()) {
            return never.get();
        }
        if (limit.measure() == Measure.RESET_PULSE) {
            Signal line = isTouchReset(limit) ? Signal.TOUCH_RESET : hookup.resetLine();
            return hookup.probes().has(line)
                    ? "the capture has no whole pulse of " + line
                    : "the capture has no " + line;
        }
        boolean isWait = checker.protocol().waits().stream()
                .anyMatch(wait -> wait.limit().equals(limit));
        CapturedBus bus = isWait ? Hookup.busOf(hookup.hostInterface()) : Needs.busOf(limit.measure());
        if (bus != hookup.bus()) {
            return bus == null ? "not a logic signal" : "the capture was read as " + hookup.bus();
        }
        List<String> missing = Needs.missing(isWait ? Measure.WAIT : limit.measure(), hookup);
        boolean afterReset = checker.protocol().waits().stream()
                .anyMatch(wait -> wait.limit().equals(limit) && wait.after().isEmpty());
        if (afterReset && !hookup.probes().has(hookup.resetLine())) {
            missing.add(hookup.resetLine().name());
        }
        return missing.isEmpty()
                ? "it does not occur in the capture"
                : "the capture has no " + String.join(" or ", missing);
    }

    private String whyNothing(Edges edges) {
        Signal clock = switch (hookup.bus()) {
            case SPI -> Signal.SCK;
            case I2C -> Signal.SCL;
            case PARALLEL -> Signal.WR;
            case RGB -> Signal.DCLK;
        };
        if (!hookup.probes().has(clock)) {
            return "it has no " + clock + ", so name its channel with signals";
        }
        if (!edges.everMoved(clock)) {
            return clock + " never changes";
        }
        return hookup.probes().has(Signal.CS)
                ? "it has no whole cycle of " + clock + " while CS is low"
                : "it has no whole cycle of " + clock;
    }

    private String readAs() {
        boolean own = Hookup.busOf(hookup.hostInterface()) == hookup.bus();
        return own ? hookup.hostInterface().toString() : hookup.bus().toString();
    }

    private String title() {
        List<String> renamed = hookup.probes().renamed();
        return checker.module() + " against " + settings.file.getFileName() + " as " + readAs()
                + (renamed.isEmpty() ? "" : " (" + String.join(", ", renamed) + ")") + ", " + timebase.description();
    }
}
