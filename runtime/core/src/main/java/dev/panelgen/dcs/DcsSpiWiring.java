package dev.panelgen.dcs;

import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.dcs.DcsProtocol.Role;
import dev.panelgen.dcs.link.FourWireLink;
import dev.panelgen.dcs.link.Link;
import dev.panelgen.dcs.link.SpiClocks;
import dev.panelgen.dcs.link.ThreeWireLink;
import dev.panelgen.display.DisplayException;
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
    private final Rating<Frequency> writeRating;
    private final Rating<Frequency> readRating;
    private @Nullable Frequency chosenClock;

    /** Wires 4-wire SPI, with the fastest clocks for writing and for reading. */
    protected DcsSpiWiring(SpiBus bus, OutputPin dc, Rating<Frequency> write, Rating<Frequency> read) {
        this.bus = Objects.requireNonNull(bus, "spi");
        this.dc = Objects.requireNonNull(dc, "dc");
        writeRating = write;
        readRating = read;
    }

    /** Wires 3-wire SPI, with the fastest clocks for writing and for reading. */
    protected DcsSpiWiring(SpiBus bus, Rating<Frequency> write, Rating<Frequency> read) {
        this.bus = Objects.requireNonNull(bus, "spi");
        dc = null;
        writeRating = write;
        readRating = read;
    }

    /**
     * {@return this wiring, writing at no more than that clock} Reads slow down further to their own limit. A clock
     * above the datasheet's is refused by {@link #open}.
     */
    public final W spiClock(Frequency clock) {
        chosenClock = Objects.requireNonNull(clock, "clock");
        return self();
    }

    @Override
    final Link link(String module, DcsProtocol protocol) {
        int least = dc == null ? ThreeWireLink.LEAST_TRANSFER : FourWireLink.LEAST_TRANSFER;
        if (bus.maxTransferBytes() < least) {
            throw new DisplayException(
                    module,
                    "open",
                    "the bus's largest transfer is " + bus.maxTransferBytes() + " bytes, and this interface needs "
                            + least);
        }
        SpiClocks clocks = clocks(module);
        return dc == null
                ? new ThreeWireLink(bus, protocol.command(Role.NOP).code(), clocks)
                : new FourWireLink(bus, dc, clocks);
    }

    private SpiClocks clocks(String module) {
        Optional<Frequency> fixed = bus.fixedClock();
        Frequency write = fixed.orElse(chosenClock == null ? writeRating.value() : chosenClock);
        String subject = (fixed.isPresent() ? "the bus's fixed clock of " : "the SPI clock of ") + write;
        Optional<String> tooFast = excess(subject, write, writeRating, "writing");
        if (tooFast.isPresent()) {
            throw new DisplayException(module, "open", tooFast.get());
        }
        if (chosenClock != null && write.compareTo(chosenClock) > 0) {
            throw new DisplayException(module, "open", subject + " is above the chosen " + chosenClock);
        }
        Frequency read = fixed.orElse(write.atMost(readRating.value()));
        return new SpiClocks(write, read, excess(subject, read, readRating, "reading"));
    }

    private static Optional<String> excess(String subject, Frequency clock, Rating<Frequency> rating, String use) {
        return rating.assumed() || clock.compareTo(rating.value()) <= 0
                ? Optional.empty()
                : Optional.of(subject + " is above the " + rating.value() + " allowed for " + use + " ("
                        + rating.source() + ")");
    }
}
