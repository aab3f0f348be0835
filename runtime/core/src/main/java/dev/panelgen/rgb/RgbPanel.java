package dev.panelgen.rgb;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.display.Size;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.Source;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.timing.rules.VideoRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The physical facts of a bare RGB panel. This is all that a virtual module learns from a spec.
 *
 * @param module the part number
 * @param typicalMode the datasheet's typical video mode; its sync mode has all the signals that the panel takes
 * @param limits the rows of its video timing
 * @param statedPolarities where each of the typical mode's polarities is printed; one that is absent is assumed
 * @param resetPulse how long a reset line must stay low
 * @param dispDelay how long DISP stays low, after any reset, before it rises
 * @param backlightDelay from DISP rising until the picture is steady enough to be lit
 */
public record RgbPanel(
        String module,
        VideoMode typicalMode,
        List<Limit> limits,
        Map<RgbSignal, Source> statedPolarities,
        RgbWait resetPulse,
        RgbWait dispDelay,
        RgbWait backlightDelay) {
    /** Copies the collections. */
    public RgbPanel {
        limits = List.copyOf(limits);
        statedPolarities = Map.copyOf(statedPolarities);
    }

    /**
     * {@return a panel with the name, the typical mode and the video limits of its timing checker} For generated code.
     *
     * @throws IllegalArgumentException if the checker is not that of an RGB panel
     */
    public static RgbPanel of(
            TimingChecker checker,
            Map<RgbSignal, Source> statedPolarities,
            RgbWait resetPulse,
            RgbWait dispDelay,
            RgbWait backlightDelay) {
        List<Limit> limits = checker.displayLimits(HostInterface.RGB).stream()
                .filter(limit -> limit.measure().isVideo())
                .toList();
        VideoMode mode = checker.defaultMode()
                .orElseThrow(() -> new IllegalArgumentException(checker.module() + " has no video mode"));
        return new RgbPanel(checker.module(), mode, limits, statedPolarities, resetPulse, dispDelay, backlightDelay);
    }

    /** {@return the screen, seen upright} */
    public Size size() {
        return typicalMode.size();
    }

    /** {@return a clause for each way in which a mode departs from the datasheet; none if the panel takes it} */
    public List<String> objectionsTo(VideoMode mode) {
        return objectionsTo(mode, limits);
    }

    List<String> objectionsTo(VideoMode mode, List<Limit> rows) {
        List<String> objections = new ArrayList<>();
        if (!mode.size().equals(size())) {
            objections.add("the picture is " + mode.size() + ", but the panel is " + size());
        }
        VideoRules.check(mode, rows).forEach(breach -> objections.add(breach.toString()));
        VideoMode.SyncMode taken = typicalMode.syncMode();
        if (!(taken.usesSync() && mode.syncMode().usesSync())
                && !(taken.usesDe() && mode.syncMode().usesDe())) {
            objections.add("the sync mode is " + mode.syncMode() + ", but the panel takes only " + taken);
        }
        for (RgbSignal signal : RgbSignal.values()) {
            Source source = statedPolarities.get(signal);
            String found = signal.describe(mode.polarities());
            String stated = signal.describe(typicalMode.polarities());
            if (source != null && signal.isUsedIn(mode.syncMode()) && !found.equals(stated)) {
                objections.add(signal + " is " + found + ", but must be " + stated + " (" + source + ")");
            }
        }
        return List.copyOf(objections);
    }
}
