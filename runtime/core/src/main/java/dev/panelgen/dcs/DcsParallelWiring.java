package dev.panelgen.dcs;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.ParallelBus;
import dev.panelgen.bus.Strobe;
import dev.panelgen.dcs.link.Link;
import dev.panelgen.dcs.link.ParallelLink;
import dev.panelgen.display.DisplayException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A wiring over an 8080 bus.
 *
 * @param <W> the generated wiring, which each option returns
 * @param <D> the generated driver
 */
public abstract class DcsParallelWiring<W extends DcsParallelWiring<W, D>, D extends DcsDriver>
        extends DcsWiring<W, D> {
    private final ParallelBus bus;
    private final HostInterface hostInterface;
    private final Rating<Strobe> writeRating;
    private final Rating<Strobe> readRating;
    private final Rating<Strobe> memoryReadRating;
    private @Nullable Strobe write;
    private @Nullable Strobe read;
    private @Nullable Strobe memoryRead;

    /** Wires an 8080 bus, with the shortest strobes for writing, for reading registers and for reading memory. */
    protected DcsParallelWiring(
            ParallelBus bus,
            HostInterface hostInterface,
            Rating<Strobe> write,
            Rating<Strobe> read,
            Rating<Strobe> memoryRead) {
        this.bus = Objects.requireNonNull(bus, "bus");
        this.hostInterface = hostInterface;
        writeRating = write;
        readRating = read;
        memoryReadRating = memoryRead;
    }

    /** {@return this wiring, with a longer WR strobe} One that is shorter than the default in either half is refused. */
    public final W writeStrobe(Strobe strobe) {
        write = Objects.requireNonNull(strobe, "strobe");
        return self();
    }

    /** {@return this wiring, with a longer RD strobe for registers} */
    public final W readStrobe(Strobe strobe) {
        read = Objects.requireNonNull(strobe, "strobe");
        return self();
    }

    /** {@return this wiring, with a longer RD strobe for display memory} */
    public final W memoryReadStrobe(Strobe strobe) {
        memoryRead = Objects.requireNonNull(strobe, "strobe");
        return self();
    }

    @Override
    final Link link(String module, DcsProtocol protocol) {
        if (bus.width() != hostInterface.dataLines()) {
            throw new DisplayException(
                    module,
                    "open",
                    hostInterface + " needs a bus of " + hostInterface.dataLines() + " data lines, not " + bus.width());
        }
        return new ParallelLink(
                bus,
                hostInterface,
                checked(module, "write", write, writeRating),
                checked(module, "read", read, readRating),
                checked(module, "memory read", memoryRead, memoryReadRating));
    }

    private static Strobe checked(String module, String use, @Nullable Strobe chosen, Rating<Strobe> rating) {
        Strobe least = rating.value();
        if (chosen == null) {
            return least;
        }
        if (!rating.assumed()
                && (chosen.low().compareTo(least.low()) < 0 || chosen.high().compareTo(least.high()) < 0)) {
            throw new DisplayException(
                    module,
                    "open",
                    "the " + use + " strobe of " + describe(chosen) + " is shorter than " + describe(least) + " ("
                            + rating.source() + ")");
        }
        return chosen;
    }

    private static String describe(Strobe strobe) {
        return strobe.low().toNanos() + " ns low and " + strobe.high().toNanos() + " ns high";
    }
}
