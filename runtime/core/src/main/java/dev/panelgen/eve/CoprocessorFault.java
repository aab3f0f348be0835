package dev.panelgen.eve;

import dev.panelgen.display.DisplayException;

/**
 * The chip's coprocessor refused a command. The driver has restarted it, so the next frame draws.
 *
 * <p>Showing a frame does not wait for the chip to run it, so the command may belong to an earlier frame. Images are
 * kept. What commands had set, such as widget colours, is back at its default.
 */
public final class CoprocessorFault extends DisplayException {
    private static final long serialVersionUID = 1L;

    private final String chipText;

    CoprocessorFault(String module, String operation, String chipText) {
        super(
                module,
                operation,
                "the coprocessor faulted " + (chipText.isEmpty() ? "without a report" : "with \"" + chipText + '"')
                        + " on this or an earlier command, and has been restarted");
        this.chipText = chipText;
    }

    /** {@return the chip's own report, which may be empty} */
    public String chipText() {
        return chipText;
    }
}
