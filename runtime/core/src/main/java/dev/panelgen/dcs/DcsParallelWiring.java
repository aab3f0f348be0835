package dev.panelgen.dcs;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.ParallelBus;
import dev.panelgen.bus.Strobe;
import dev.panelgen.dcs.link.ParallelLink;
import dev.panelgen.display.DisplayException;
import dev.panelgen.timing.Configuration;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.timing.Verdict;
import dev.panelgen.timing.open.Refusal;
import dev.panelgen.timing.rules.BusRates;
import java.util.List;
import java.util.Objects;

/**
 * A wiring over an 8080 bus.
 *
 * @param <W> the generated wiring, which each option returns
 * @param <D> the generated driver
 */
public abstract class DcsParallelWiring<W extends DcsParallelWiring<W, D>, D extends DcsDriver>
        extends DcsWiring<W, D> {
    private final ParallelBus bus;
    private Strobe write;
    private Strobe read;
    private Strobe memoryRead;

    /** Wires an 8080 bus, with the shortest strobes that the module allows. */
    protected DcsParallelWiring(ParallelBus bus, HostInterface hostInterface, TimingChecker checker) {
        super(checker, hostInterface);
        this.bus = Objects.requireNonNull(bus, "bus");
        BusRates rates = BusRates.of(checker, hostInterface);
        write = rates.writeStrobe().value();
        read = rates.readStrobe().value();
        memoryRead = rates.memoryReadStrobe().value();
    }

    /** {@return this wiring, with another WR strobe} One that breaks a limit is refused by {@link #open}. */
    public final W writeStrobe(Strobe strobe) {
        write = Objects.requireNonNull(strobe, "strobe");
        return self();
    }

    /** {@return this wiring, with another RD strobe for registers} */
    public final W readStrobe(Strobe strobe) {
        read = Objects.requireNonNull(strobe, "strobe");
        return self();
    }

    /** {@return this wiring, with another RD strobe for display memory} */
    public final W memoryReadStrobe(Strobe strobe) {
        memoryRead = Objects.requireNonNull(strobe, "strobe");
        return self();
    }

    @Override
    final Connection connect(DcsProtocol protocol) {
        if (bus.width() != hostInterface.dataLines()) {
            throw new DisplayException(
                    checker.module(),
                    "open",
                    hostInterface + " needs a bus of " + hostInterface.dataLines() + " data lines, not " + bus.width());
        }
        Configuration configuration =
                checker.configure(hostInterface).readStrobe(read).memoryReadStrobe(memoryRead);
        List<LimitResult> reading = configuration.check().failures();
        if (!reading.isEmpty()) {
            throw new DisplayException(
                    checker.module(), "open", "a read strobe is outside the datasheet: " + Refusal.describe(reading));
        }
        waivers.forEach(waiver -> waiver.addTo(configuration));
        TimingReport report = configuration.writeStrobe(write).check();
        if (!report.passed()) {
            throw new DisplayException(
                    checker.module(),
                    "open",
                    "the write strobe of " + write.low().toNanos() + " ns low and "
                            + write.high().toNanos() + " ns high is outside the datasheet: "
                            + Refusal.describe(report.failures()) + ". " + Refusal.advice(report.failures()));
        }
        Strobe rated = report.results(Verdict.WAIVED).isEmpty()
                ? write
                : BusRates.of(checker, hostInterface).writeStrobe().value();
        return new Connection(new ParallelLink(bus, hostInterface, write, rated, read, memoryRead), report);
    }
}
