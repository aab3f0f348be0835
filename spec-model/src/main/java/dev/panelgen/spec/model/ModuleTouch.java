package dev.panelgen.spec.model;

import dev.panelgen.timing.Source;
import dev.panelgen.touch.TouchPanel;
import java.util.List;

/**
 * The touch sensor of a module.
 *
 * @param controller its chip
 * @param panel its address, range, mirroring and swap, with the chip's defaults filled in
 * @param points the most records that a report may hold
 * @param firmware the firmware version that the datasheet prints; empty if it prints none
 * @param assumptions what the module's datasheet leaves open
 * @param source where the datasheet describes it
 */
public record ModuleTouch(
        TouchController controller,
        TouchPanel panel,
        int points,
        List<Integer> firmware,
        List<String> assumptions,
        Source source) {}
