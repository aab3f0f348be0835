package dev.panelgen.generate;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.emit.DriverOptions;
import dev.panelgen.failure.Failure;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.Quantities;
import dev.panelgen.timing.Configuration;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.open.Refusal;
import dev.panelgen.timing.open.SpiPlan;
import dev.panelgen.timing.rules.BusRates;
import dev.panelgen.timing.rules.Waiver;
import dev.panelgen.units.Frequency;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the clocks and the waiver of an annotation or a POM, and holds them against a module's checker. */
public final class TimingOptions {
    private TimingOptions() {}

    /**
     * {@return the clock that an option asks for; empty where its text is}
     *
     * @throws GenerationException with that code, if the text is no frequency
     */
    public static Optional<Frequency> clock(Failure code, String option, String text) throws GenerationException {
        try {
            return text.isBlank() ? Optional.empty() : Optional.of(Quantities.parseFrequency(text.strip()));
        } catch (IllegalArgumentException e) {
            throw new GenerationException(code, option + ": " + e.getMessage());
        }
    }

    /**
     * {@return what a waiver's text means on each of some interfaces} Tables name the SPI clock differently for each
     * interface, and any of those names serves for all.
     *
     * @throws GenerationException if it has no reason, or can be waived on none of them
     */
    public static Map<HostInterface, Waiver> waivers(String text, TimingChecker checker, List<HostInterface> interfaces)
            throws GenerationException {
        Map<HostInterface, Waiver> waivers = new EnumMap<>(HostInterface.class);
        if (text.isBlank()) {
            return waivers;
        }
        try {
            Waiver written = Waiver.parse(text);
            for (HostInterface hostInterface : interfaces) {
                Waiver meant = meaning(written, checker, hostInterface);
                if (meant.symbol().equals(Measure.SPI_CLOCK.toString())
                        ? hasSpiClock(checker, hostInterface)
                        : names(meant, checker, hostInterface)) {
                    meant.addTo(checker.configure(hostInterface));
                    waivers.put(hostInterface, meant);
                }
            }
            if (waivers.isEmpty()) {
                // The checker says what is wrong with the symbol, and lists the right ones.
                written.addTo(checker.configure(interfaces.get(0)));
                waivers.put(interfaces.get(0), written);
            }
            return waivers;
        } catch (IllegalArgumentException e) {
            throw new GenerationException(Failure.WAIVER, "waive: " + e.getMessage() + ".");
        }
    }

    /** {@return a sentence on how to waive the leading one of some failures at build time} */
    public static String advice(List<LimitResult> failures) {
        String waiver = Refusal.leading(failures).symbol() + ": your reason";
        return "To accept it, write waive = \"" + waiver + "\" in the annotation, <waive>" + waiver
                + "</waive> in the POM, or -Dpanelgen.waive=\"" + waiver + "\".";
    }

    /** Returns a driver's options, whose clock must be legal or waived on every SPI interface. */
    static DriverOptions checked(TimingChecker checker, String packageName, String spiClock, String waive)
            throws GenerationException {
        Optional<Frequency> clock = clock(Failure.SPI_CLOCK, "spiClock", spiClock);
        List<HostInterface> serial =
                checker.interfaces().stream().filter(HostInterface::isSpi).toList();
        if (serial.isEmpty() && (clock.isPresent() || !waive.isBlank())) {
            String option = clock.isPresent() ? "spiClock" : "waive";
            throw new GenerationException(
                    Failure.SPI_CLOCK,
                    option + " is set, but " + checker.module() + " has no SPI: its interfaces are "
                            + checker.interfaces() + ". Leave " + option + " out for this module.");
        }
        DriverOptions options = new DriverOptions(packageName, clock, waivers(waive, checker, serial));
        for (HostInterface hostInterface : serial) {
            Configuration configuration = checker.configure(hostInterface);
            clock.ifPresent(configuration::spiClock);
            options.waiver(hostInterface).ifPresent(waiver -> waiver.addTo(configuration));
            List<LimitResult> failures = SpiPlan.busFailures(configuration.check());
            if (clock.isPresent() && !failures.isEmpty()) {
                throw new GenerationException(
                        Failure.SPI_CLOCK,
                        "spiClock " + clock.get() + " is above the "
                                + BusRates.describe(BusRates.of(checker, hostInterface)
                                        .writeClock()
                                        .value())
                                + " that " + checker.module() + " is rated for on " + hostInterface + ": "
                                + Refusal.describe(failures)
                                + ". Lower it, or leave it out to get the fastest allowed. " + advice(failures));
            }
        }
        return options;
    }

    private static Waiver meaning(Waiver written, TimingChecker checker, HostInterface hostInterface) {
        boolean namesSpiClock = checker.tables().stream()
                .flatMap(table -> table.limits().stream())
                .anyMatch(limit -> limit.symbol().equals(written.symbol()) && isSpiClock(limit.measure()));
        return namesSpiClock && hostInterface.isSpi() && !names(written, checker, hostInterface)
                ? new Waiver(Measure.SPI_CLOCK.toString(), written.reason())
                : written;
    }

    private static boolean names(Waiver waiver, TimingChecker checker, HostInterface hostInterface) {
        return checker.displayLimits(hostInterface).stream()
                .anyMatch(limit -> limit.symbol().equals(waiver.symbol()));
    }

    private static boolean hasSpiClock(TimingChecker checker, HostInterface hostInterface) {
        return BusRates.of(checker, hostInterface).writeClock().limit().isPresent();
    }

    private static boolean isSpiClock(Measure measure) {
        return measure == Measure.SPI_CLOCK || measure == Measure.SPI_PERIOD;
    }
}
