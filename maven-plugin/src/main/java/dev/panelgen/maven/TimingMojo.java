package dev.panelgen.maven;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.capture.Capture;
import dev.panelgen.capture.CaptureException;
import dev.panelgen.capture.CapturedBus;
import dev.panelgen.failure.Failure;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.generate.TimingOptions;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.timing.Checkers;
import dev.panelgen.timing.Configuration;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.timing.open.Refusal;
import dev.panelgen.units.Frequency;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Holds a host's configuration, or a logic analyser's capture, against a module's limits. Prints a line for each, writes them as
 * <code>timing.txt</code>, and fails if one is broken.
 */
@Mojo(name = "timing", requiresProject = false, threadSafe = true)
public final class TimingMojo extends WiredMojo {
    /** The clock of the touch chip's bus, such as <code>400 kHz</code>. */
    @Parameter(property = "panelgen.i2cClock")
    String i2cClock = "";

    /** The pixel clock of the driver's video mode, such as <code>9 MHz</code>. The default is the driver's. */
    @Parameter(property = "panelgen.pixelClock")
    String pixelClock = "";

    /** A VCD file or sigrok session to check instead of a configuration. Its traffic goes to <code>decoded.txt</code>. */
    @Parameter(property = "panelgen.capture")
    @Nullable
    File capture;

    /** The capture's bus: <code>spi</code>, <code>i2c</code>, <code>parallel</code> or <code>rgb</code>. By default its signals decide. */
    @Parameter(property = "panelgen.bus")
    String bus = "";

    /** The capture's channels for signals that have unusual names, such as <code>SCK=D0,RESET=D4</code>. */
    @Parameter(property = "panelgen.signals")
    String signals = "";

    /** The capture's sample rate, such as <code>24 MHz</code>. By default the file tells, or its timestamps do. */
    @Parameter(property = "panelgen.sampleRate")
    String sampleRate = "";

    @Override
    void run() throws GenerationException, IOException {
        TimingChecker checker = Checkers.of(chosenModule());
        Path folder = reportFolder(JavaNames.part(checker.module()));
        if (capture == null && !(bus + signals + sampleRate).isBlank()) {
            throw new GenerationException(
                    Failure.CAPTURE, "bus, signals and sampleRate describe a capture. Name its file with capture.");
        }
        TimingReport report = capture == null
                ? configuration(checker, wiring(checker)).check()
                : checkCapture(Capture.of(resolve(capture)).decodeTo(folder.resolve("decoded.txt")), checker);
        print(report.toString());
        OutputFile.write(folder.resolve("timing.txt"), report.toString());
        if (!report.passed()) {
            throw new GenerationException(
                    Failure.TIMING,
                    report.title() + ": " + Refusal.describe(report.failures()) + "."
                            + (capture == null ? " " + TimingOptions.advice(report.failures()) : ""));
        }
    }

    TimingReport checkCapture(Capture file, TimingChecker checker) throws GenerationException {
        Capture chosen = file.signals(signals);
        if (!bus.isBlank()) {
            chosen = chosen.bus(Words.choose("the bus", bus, List.of(CapturedBus.values()), CapturedBus::toString));
        }
        if (hostInterface != null) {
            chosen = chosen.hostInterface(wiring(checker));
        }
        chosen = TimingOptions.clock(Failure.SAMPLE_RATE, "sampleRate", sampleRate)
                .map(chosen::sampleRate)
                .orElse(chosen);
        chosen = TimingOptions.clock(Failure.I2C_CLOCK, "i2cClock", i2cClock)
                .map(chosen::i2cClock)
                .orElse(chosen);
        try {
            return chosen.check(checker);
        } catch (CaptureException e) {
            throw new GenerationException(Failure.CAPTURE, e.getMessage() + ".");
        }
    }

    private HostInterface wiring(TimingChecker checker) throws GenerationException {
        return namedInterface(checker.module(), checker.interfaces())
                .or(() -> checker.interfaces().stream()
                        .filter(candidate -> spiClock.isBlank() || candidate.isSpi())
                        .findFirst())
                .orElse(checker.interfaces().get(0));
    }

    Configuration configuration(TimingChecker checker, HostInterface wiring) throws GenerationException {
        Configuration configuration = checker.configure(wiring);
        boolean hasI2c = checker.limits(wiring, Optional.empty()).stream()
                .anyMatch(limit -> limit.measure() == Measure.I2C_CLOCK);
        clock(Failure.SPI_CLOCK, "spiClock", spiClock, wiring.isSpi(), configuration + " has no SPI")
                .ifPresent(configuration::spiClock);
        clock(
                        Failure.I2C_CLOCK,
                        "i2cClock",
                        i2cClock,
                        hasI2c,
                        "no table of " + checker.module() + " limits an I2C clock")
                .ifPresent(configuration::i2cClock);
        clock(
                        Failure.PIXEL_CLOCK,
                        "pixelClock",
                        pixelClock,
                        checker.defaultMode().isPresent(),
                        checker.module() + " has no video mode")
                .ifPresent(configuration::pixelClock);
        TimingOptions.waivers(waive, checker, List.of(wiring)).values().forEach(waiver -> waiver.addTo(configuration));
        return configuration;
    }

    private static Optional<Frequency> clock(
            Failure code, String option, String text, boolean applies, String otherwise) throws GenerationException {
        Optional<Frequency> clock = TimingOptions.clock(code, option, text);
        if (clock.isPresent() && !applies) {
            throw new GenerationException(code, option + " is set, but " + otherwise + ". Leave it out.");
        }
        return clock;
    }
}
