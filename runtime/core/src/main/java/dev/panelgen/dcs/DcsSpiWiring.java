package dev.panelgen.dcs;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.dcs.DcsProtocol.Role;
import dev.panelgen.dcs.link.FourWireLink;
import dev.panelgen.dcs.link.Link;
import dev.panelgen.dcs.link.ThreeWireLink;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.open.SpiPlan;
import dev.panelgen.units.Frequency;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A wiring over 3-wire or 4-wire SPI.
 *
 * @param <W> the generated wiring, which each option returns
 * @param <D> the generated driver
 */
public abstract class DcsSpiWiring<W extends DcsSpiWiring<W, D>, D extends DcsDriver> extends DcsWiring<W, D> {
    private final SpiBus bus;
    private final @Nullable OutputPin dc;
    private Optional<Frequency> chosenClock = Optional.empty();

    /** Wires 4-wire SPI. */
    protected DcsSpiWiring(SpiBus bus, OutputPin dc, TimingChecker checker) {
        super(checker, HostInterface.SPI_4WIRE);
        this.bus = Objects.requireNonNull(bus, "spi");
        this.dc = Objects.requireNonNull(dc, "dc");
    }

    /** Wires 3-wire SPI. */
    protected DcsSpiWiring(SpiBus bus, TimingChecker checker) {
        super(checker, HostInterface.SPI_3WIRE);
        this.bus = Objects.requireNonNull(bus, "spi");
        dc = null;
    }

    /**
     * {@return this wiring, writing at no more than that clock} Reads slow down further to their own limit. A clock
     * above the datasheet's is refused by {@link #open}, unless its limit is {@linkplain #waive waived}.
     */
    public final W spiClock(Frequency clock) {
        chosenClock = Optional.of(clock);
        return self();
    }

    @Override
    final Connection connect(DcsProtocol protocol) {
        int least = dc == null ? ThreeWireLink.LEAST_TRANSFER : FourWireLink.LEAST_TRANSFER;

        SpiPlan plan = SpiPlan.of(checker, hostInterface, bus, least, chosenClock, waivers);
        Link link = dc == null
                ? new ThreeWireLink(bus, protocol.command(Role.NOP).code(), plan)
                : new FourWireLink(bus, dc, plan);
        return new Connection(link, plan.report());
    }
}
