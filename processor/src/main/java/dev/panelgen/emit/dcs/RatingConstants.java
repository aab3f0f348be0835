package dev.panelgen.emit.dcs;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.panelgen.bus.Strobe;
import dev.panelgen.dcs.Rating;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.emit.java.PartDoc;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.DcsWiring;
import dev.panelgen.spec.model.Fact;
import dev.panelgen.units.Frequency;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** The constants for a module's fastest clocks and strobes. Interfaces share one where they all agree. */
final class RatingConstants {
    private final List<Limit> all;
    private final Map<String, Limit> byName = new LinkedHashMap<>();

    RatingConstants(DcsModule module) {
        all = module.wirings().stream()
                .flatMap(wiring -> limits(wiring).stream())
                .distinct()
                .toList();
        for (DcsWiring wiring : module.wirings()) {
            limits(wiring).forEach(limit -> byName.put(name(wiring, limit), limit));
        }
    }

    /** Returns a sentence for each limit of an interface. */
    static List<String> describe(DcsWiring wiring) {
        return limits(wiring).stream().map(Limit::describe).toList();
    }

    /** Returns the constants of an interface, in the order in which its wiring's constructor takes them. */
    List<String> names(DcsWiring wiring) {
        return limits(wiring).stream().map(limit -> name(wiring, limit)).toList();
    }

    List<String> assumptions() {
        return all.stream()
                .filter(limit -> limit.fact.isAssumed())
                .map(Limit::describe)
                .toList();
    }

    List<FieldSpec> fields() {
        List<FieldSpec> fields = new ArrayList<>();
        byName.forEach((name, limit) -> fields.add(FieldSpec.builder(
                        ParameterizedTypeName.get(
                                Rating.class, limit.fact.value().getClass()),
                        name,
                        Modifier.PRIVATE,
                        Modifier.STATIC,
                        Modifier.FINAL)
                .addJavadoc(Doc.of(limit.describe()).build())
                .initializer(
                        "$T.$L(\n$>$>$L,\n$L)$<$<",
                        Rating.class,
                        limit.fact.isAssumed() ? "assumed" : "stated",
                        limit.literal,
                        Literals.source(limit.fact.source()))
                .build()));
        return fields;
    }

    private String name(DcsWiring wiring, Limit limit) {
        boolean shared =
                all.stream().filter(other -> other.title.equals(limit.title)).count() == 1;
        return JavaNames.constant(shared ? limit.title : wiring.wiring().hostInterface() + " " + limit.title);
    }

    private static List<Limit> limits(DcsWiring wiring) {
        if (wiring.rates() instanceof DcsWiring.SpiRates spi) {
            return List.of(clock("Write clock", spi.write()), clock("Read clock", spi.read()));
        }
        DcsWiring.ParallelRates parallel = (DcsWiring.ParallelRates) wiring.rates();
        return List.of(
                strobe("Write strobe", parallel.write()),
                strobe("Read strobe", parallel.read()),
                strobe("Memory read strobe", parallel.memoryRead()));
    }

    private static Limit clock(String title, Fact<Frequency> fact) {
        return new Limit(title, fact, "up to " + fact.value(), Literals.frequency(fact.value()));
    }

    private static Limit strobe(String title, Fact<Strobe> fact) {
        String times = Literals.describe(fact.value().low()) + " low and "
                + Literals.describe(fact.value().high()) + " high";
        return new Limit(title, fact, times, Literals.strobe(fact.value()));
    }

    private record Limit(String title, Fact<?> fact, String value, CodeBlock literal) {
        String describe() {
            return PartDoc.fact(title + ": " + value, fact) + ".";
        }
    }
}
