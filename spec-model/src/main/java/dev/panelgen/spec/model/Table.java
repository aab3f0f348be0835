package dev.panelgen.spec.model;

import dev.panelgen.spec.diagnostic.Position;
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
 * @param position where it stands
 */
public record Table(
        String name,
        String title,
        boolean backPorchIncludesSync,
        List<Row> rows,
        List<String> notes,
        Source source,
        Position position) {}
