package dev.panelgen.dcs;

import dev.panelgen.display.Size;
import dev.panelgen.timing.CommandWait;
import java.time.Duration;
import java.util.List;

/**
 * The physical facts of a DCS module. This is all that a virtual module learns from a spec.
 *
 * @param module the part number
 * @param controller the chip's name
 * @param memory the chip's display memory, in its own columns and rows
 * @param glass the glass that shows part of that memory
 * @param resetPulse how long the reset line must stay low
 * @param waits the pauses that the chip needs
 */
public record DcsPanel(
        String module, String controller, Size memory, Glass glass, Duration resetPulse, List<CommandWait> waits) {
    /** Copies the list, and refuses glass that reaches outside the memory. */
    public DcsPanel {
        waits = List.copyOf(waits);
        Size covered = glass.sizeInMemory();
        if (glass.column() + covered.width() > memory.width() || glass.row() + covered.height() > memory.height()) {
            throw new IllegalArgumentException(module + ": glass of " + covered + " at (" + glass.column() + ", "
                    + glass.row() + ") does not fit a memory of " + memory);
        }
    }
}
