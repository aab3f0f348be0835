package dev.panelgen.timing.open;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.display.DisplayException;
import dev.panelgen.timing.Configuration;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.timing.WireProtocol;
import dev.panelgen.timing.rules.BusRates;
import dev.panelgen.timing.rules.Report;
import dev.panelgen.timing.rules.Waiver;
import dev.panelgen.units.Frequency;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The clocks at which a driver runs an SPI bus.
 *
 * @param write for commands and pixels
 * @param rated the same, but within its rating even if that is waived
 * @param read for replies
 * @param boot until the chip has booted
 * @param readRefusal why the bus cannot run slowly enough for replies, if it cannot
 * @param report the verdicts
 */
public record SpiPlan(
        Frequency write,
        Frequency rated,
        Frequency read,
        Frequency boot,
        Optional<String> readRefusal,
        TimingReport report) {
    private static final Set<Measure> READING =
            EnumSet.of(Measure.SPI_READ_PERIOD, Measure.SPI_READ_HIGH, Measure.SPI_READ_LOW);

    /**
     * {@return the plan for a bus, at the chosen clock or else the fastest allowed}
     *
     * @throws DisplayException if the bus's transfers are too small, or a limit would be broken that is not waived or
     *     that init must keep
     */
    public static SpiPlan of(
            TimingChecker checker,
            HostInterface hostInterface,
            SpiBus bus,
            int leastTransfer,
            Optional<Frequency> chosen,
            List<Waiver> waivers) {
        if (bus.maxTransferBytes() < leastTransfer) {
            throw refusal(
                    checker,
                    "the bus's largest transfer is " + bus.maxTransferBytes() + " bytes, and this interface needs "
                            + leastTransfer);
        }
        BusRates rates = BusRates.of(checker, hostInterface);
        Optional<Frequency> fixed = bus.fixedClock();
        Frequency write = fixed.or(() -> chosen).orElse(rates.writeClock().value());
        String subject = (fixed.isPresent() ? "the bus's fixed clock of " : "the SPI clock of ") + write;
        Configuration configuration = checker.configure(hostInterface).spiClock(write);
        List<LimitResult> excess = busFailures(configuration.check());
        waivers.forEach(waiver -> waiver.addTo(configuration));
        String tooFast = subject + " is above the "
                + BusRates.describe(rates.writeClock().value()) + " allowed for writing: ";
        if (fixed.isPresent()) {
            if (!excess.isEmpty()) {
                throw refusal(
                        checker,
                        tooFast + Refusal.describe(excess)
                                + ". No waiver helps: init stays within its rating, and this bus cannot slow down.");
            }
            List<LimitResult> booting = busFailures(
                    checker.configure(hostInterface).bootClock(write).check());
            if (!booting.isEmpty()) {
                throw refusal(
                        checker,
                        subject + " is above the "
                                + BusRates.describe(rates.bootClock().value()) + " allowed until the chip has booted: "
                                + Refusal.describe(booting));
            }
            if (chosen.filter(clock -> write.compareTo(clock) > 0).isPresent()) {
                throw refusal(checker, subject + " is above the chosen " + chosen.get());
            }
            TimingReport report =
                    configuration.readClock(write).bootClock(write).check();
            List<LimitResult> reading = report.failures().stream()
                    .filter(failure -> READING.contains(failure.limit().measure()))
                    .toList();
            Optional<String> readRefusal = reading.isEmpty()
                    ? Optional.empty()
                    : Optional.of(subject + " is above the "
                            + BusRates.describe(rates.readClock().value()) + " allowed for reading: "
                            + Refusal.describe(reading));
            TimingReport writing =
                    Report.withdraw(report, reading::contains, "reads are refused: the bus cannot slow down");
            return new SpiPlan(write, write, write, write, readRefusal, writing);
        }
        TimingReport report = configuration.check();
        List<LimitResult> failures = busFailures(report);
        if (!failures.isEmpty()) {
            throw refusal(checker, tooFast + Refusal.describe(failures) + ". " + Refusal.advice(failures));
        }
        Frequency rated = excess.isEmpty() ? write : rates.writeClock().value();
        // An EVE chip has one rating for both directions.
        Frequency read = checker.protocol() instanceof WireProtocol.Eve
                ? rated
                : write.atMost(rates.readClock().value());
        return new SpiPlan(write, rated, read, write.atMost(rates.bootClock().value()), Optional.empty(), report);
    }

    /** {@return the broken limits of the SPI bus} A video mode that a chip's init sets is the spec's to answer for. */
    public static List<LimitResult> busFailures(TimingReport report) {
        return report.failures().stream()
                .filter(failure -> failure.limit().measure().toString().startsWith("spi."))
                .toList();
    }

    private static DisplayException refusal(TimingChecker checker, String reason) {
        return new DisplayException(checker.module(), "open", reason);
    }
}
