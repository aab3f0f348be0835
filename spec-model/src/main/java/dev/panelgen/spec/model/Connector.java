package dev.panelgen.spec.model;

import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.timing.Source;
import java.util.List;

/**
 * A connector of a module.
 *
 * @param name its name on the board
 * @param pins one entry for each pin, ranges spelled out
 * @param note a remark
 * @param source where its table is printed
 * @param position where it stands
 */
public record Connector(String name, List<Pin> pins, String note, Source source, Position position) {}
