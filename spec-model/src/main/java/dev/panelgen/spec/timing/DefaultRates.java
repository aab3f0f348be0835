package dev.panelgen.spec.timing;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.spec.model.Controller;
import dev.panelgen.spec.model.Fact;
import dev.panelgen.spec.model.Row;
import dev.panelgen.spec.model.Table;
import dev.panelgen.spec.sheet.ModuleFile;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.Source;
import dev.panelgen.timing.rules.BusRates;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Asks the runtime's solver for a driver's default rates, and traces each answer back to its row. */
public final class DefaultRates {
    private final Map<Limit, Row> rows = new LinkedHashMap<>();
    private final Source silentSource;

    /** Takes the tables, the interface whose rows count, and the document to name where they are silent. */
    public DefaultRates(List<Table> tables, HostInterface hostInterface, String document) {
        for (Table table : tables) {
            table.rows().stream()
                    .filter(row -> row.holdsOn(hostInterface))
                    .forEach(row -> rows.put(table.limit(row), row));
        }
        silentSource = new Source(document, "");
    }

    /** {@return the rates on one of a module's interfaces, where its own tables and its controller's both count} */
    public static DefaultRates of(ModuleFile file, Controller controller, HostInterface hostInterface) {
        return new DefaultRates(
                Stream.concat(file.timing().stream(), controller.timing().stream())
                        .toList(),
                hostInterface,
                controller.part().document());
    }

    /** {@return one of the rates, with its origin} */
    public <T> Fact<T> get(Function<BusRates, BusRates.Rate<T>> which) {
        BusRates.Rate<T> rate = which.apply(new BusRates(List.copyOf(rows.keySet())));
        return rate.limit()
                .map(rows::get)
                .map(row -> new Fact<>(rate.value(), row.source(), row.assumption()))
                .orElseGet(() -> new Fact<>(rate.value(), silentSource, "no table limits it"));
    }
}
