package dev.panelgen.spec.model;

import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.Source;
import java.util.List;
import java.util.Optional;

/**
 * A table of limits.
 *
 * @param name its key in the spec
 * @param title its printed heading
 * @param backPorchIncludesSync whether its back porches are counted from the start of the sync pulse
 * @param rows its limits
 * @param notes its footnotes
 * @param source where it is printed
 * @param position where it stands
 */
public record Table(
        String name,
        String title,
        boolean backPorchIncludesSync,
        List<Row> rows,
        List<String> notes,
        Source source,
        Position position) {
    /** {@return one of its rows as the runtime takes it, unless the row has no measure that suits its unit} */
    public Optional<Limit> limit(Row row) {
        return row.measure()
                .filter(measure -> measure.dimensions().contains(row.unit().dimension()))
                .map(measure -> {
                    Limit limit = Limit.of(row.symbol(), measure, row.unit(), row.source());
                    limit = row.minimum().map(limit::min).orElse(limit);
                    limit = row.typical().map(limit::typ).orElse(limit);
                    limit = row.maximum().map(limit::max).orElse(limit);
                    if (backPorchIncludesSync && (measure == Measure.H_BACK_PORCH || measure == Measure.V_BACK_PORCH)) {
                        limit = limit.includingSync();
                    }
                    return row.assumption().isEmpty() ? limit : limit.assumed();
                });
    }
}
