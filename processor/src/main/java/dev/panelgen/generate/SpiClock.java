package dev.panelgen.generate;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.spec.Quantities;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.DcsWiring;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.Fact;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.units.Frequency;
import java.util.Optional;

/** Reads the {@code spiClock} option, and holds it against a module's rating. */
final class SpiClock {
    private static final String CODE = "spi-clock";

    private SpiClock() {}

    /** The clock that the text asks for; empty where the text is. */
    static Optional<Frequency> checked(String text, ModuleSpec module) throws GenerationException {
        if (text.isBlank()) {
            return Optional.empty();
        }
        Frequency clock;
        try {
            clock = Quantities.parseFrequency(text.strip());
        } catch (IllegalArgumentException e) {
            throw new GenerationException(CODE, "spiClock: " + e.getMessage());
        }
        if (module.interfaces().stream().noneMatch(HostInterface::isSpi)) {
            throw new GenerationException(
                    CODE,
                    "spiClock is set, but " + module.name() + " has no SPI: its interfaces are " + module.interfaces()
                            + ". Leave spiClock out for this module.");
        }
        if (module instanceof DcsModule dcs) {
            for (DcsWiring wiring : dcs.wirings()) {
                if (wiring.rates() instanceof DcsWiring.SpiRates rates) {
                    requireWithin(rates.write(), clock, module, wiring.wiring().hostInterface());
                }
            }
        } else if (module instanceof EveModule eve) {
            for (EveModule.RatedWiring rated : eve.wirings()) {
                requireWithin(rated.clock(), clock, module, rated.wiring().hostInterface());
            }
        }
        return Optional.of(clock);
    }

    private static void requireWithin(Fact<Frequency> rating, Frequency clock, ModuleSpec module, HostInterface bus)
            throws GenerationException {
        // An assumed rating is a cautious default, not a limit.
        if (!rating.isAssumed() && clock.compareTo(rating.value()) > 0) {
            throw new GenerationException(
                    CODE,
                    "spiClock " + clock + " is above the " + rating.value() + " that " + module.name()
                            + " is rated for on " + bus + " (" + rating.source()
                            + "). Lower it, or leave it out to get the fastest allowed.");
        }
    }
}
