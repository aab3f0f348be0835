package dev.panelgen.spec.model;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.Source;
import java.util.List;

/**
 * A table of limits.
 *
 * @param name its key in the spec
 * @param title its printed heading
 * @param backPorchIncludesSync whether its back porches are counted from the start of the sync pulse
 * @param rows its limits
 * @param notes its footnotes
 * @param source where it is printed
 */
public record Table(
        String name, String title, boolean backPorchIncludesSync, List<Row> rows, List<String> notes, Source source) {
    /** {@return one of its rows as the runtime takes it} Without a measure that suits its unit, it is {@link Measure#OTHER}. */
    public Limit limit(Row row) {
        Measure measure = row.measure()
                .filter(stated -> stated.dimensions().contains(row.unit().dimension()))
                .orElse(Measure.OTHER);
        Limit limit = Limit.of(row.symbol(), measure, row.unit(), row.source())
                .on(row.interfaces().toArray(HostInterface[]::new));
        limit = row.minimum().map(limit::min).orElse(limit);
        limit = row.typical().map(limit::typ).orElse(limit);
        limit = row.maximum().map(limit::max).orElse(limit);
        limit = row.syncMode().map(limit::in).orElse(limit);
        if (backPorchIncludesSync && (measure == Measure.H_BACK_PORCH || measure == Measure.V_BACK_PORCH)) {
            limit = limit.includingSync();
        }
        return row.assumption().isEmpty() ? limit : limit.assumed();
    }

    /** {@return all its rows as the runtime takes them} */
    public List<Limit> limits() {
        return rows.stream().map(this::limit).toList();
    }
}
