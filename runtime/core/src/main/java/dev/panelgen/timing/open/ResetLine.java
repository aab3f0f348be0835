package dev.panelgen.timing.open;

import dev.panelgen.bus.OutputPin;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.timing.rules.Report;
import org.jspecify.annotations.Nullable;

/** Keeps a driver's report from vouching for a pulse that the driver never makes. */
public final class ResetLine {
    private ResetLine() {}

    /** {@return the report, with no verdict on the reset pulse unless there is a pin} */
    public static TimingReport qualify(TimingReport report, @Nullable OutputPin pin) {
        return pin != null
                ? report
                : Report.withdraw(
                        report, result -> result.limit().measure() == Measure.RESET_PULSE, "no reset pin is wired");
    }
}
