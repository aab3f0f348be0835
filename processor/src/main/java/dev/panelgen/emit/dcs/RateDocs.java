package dev.panelgen.emit.dcs;

import dev.panelgen.bus.Strobe;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.emit.java.PartDoc;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.DcsWiring;
import dev.panelgen.spec.model.Fact;
import dev.panelgen.units.Frequency;
import java.util.List;

/** Sentences on a module's fastest clocks and strobes. */
final class RateDocs {
    private RateDocs() {}

    static List<String> describe(DcsWiring wiring) {
        return rates(wiring).stream().map(Rate::sentence).toList();
    }

    static List<String> assumptions(DcsModule module) {
        return module.wirings().stream()
                .flatMap(wiring -> rates(wiring).stream())
                .filter(rate -> rate.fact().isAssumed())
                .map(Rate::sentence)
                .distinct()
                .toList();
    }

    private static List<Rate> rates(DcsWiring wiring) {
        if (wiring.rates() instanceof DcsWiring.SpiRates spi) {
            return List.of(clock("Write clock", spi.write()), clock("Read clock", spi.read()));
        }
        DcsWiring.ParallelRates parallel = (DcsWiring.ParallelRates) wiring.rates();
        return List.of(
                strobe("Write strobe", parallel.write()),
                strobe("Read strobe", parallel.read()),
                strobe("Memory read strobe", parallel.memoryRead()));
    }

    private static Rate clock(String title, Fact<Frequency> fact) {
        return new Rate(title + ": up to " + Literals.describe(fact.value()), fact);
    }

    private static Rate strobe(String title, Fact<Strobe> fact) {
        return new Rate(
                title + ": " + Literals.describe(fact.value().low()) + " low and "
                        + Literals.describe(fact.value().high()) + " high",
                fact);
    }

    private record Rate(String words, Fact<?> fact) {
        String sentence() {
            return PartDoc.fact(words, fact) + ".";
        }
    }
}
