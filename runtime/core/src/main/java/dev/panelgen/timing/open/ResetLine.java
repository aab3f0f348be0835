package dev.panelgen.timing.open;

import dev.panelgen.bus.OutputPin;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.timing.Verdict;
import org.jspecify.annotations.Nullable;

/** Keeps a driver's report from vouching for a pulse that the driver never makes. */
public final class ResetLine {
    private ResetLine() {}

    /** {@return the report, with no verdict on the reset pulse unless there is a pin} */
    public static TimingReport qualify(TimingReport report, @Nullable OutputPin pin) {
        return pin != null
                ? report
                : new TimingReport(
                        report.title(),
                        report.results().stream().map(ResetLine::unwired).toList());
    }

    private static LimitResult unwired(LimitResult result) {
        return result.limit().measure() == Measure.RESET_PULSE && result.verdict() != Verdict.NOT_MEASURED
                ? LimitResult.notMeasured(result.limit(), "no reset pin is wired")
                : result;
    }
}
