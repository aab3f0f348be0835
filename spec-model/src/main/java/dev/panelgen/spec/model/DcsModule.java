package dev.panelgen.spec.model;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.dcs.DcsPanel;
import dev.panelgen.timing.Source;
import java.time.Duration;
import java.util.List;

/**
 * A module with a DCS controller.
 *
 * @param datasheet what every module states
 * @param controller its chip
 * @param panel its physical facts, with whatever the spec leaves out taken from how its init leaves the chip
 * @param resetPulse the panel's reset pulse again, with its origin
 * @param wirings the interfaces that its connectors allow, the usual one first
 * @param pixelFormat the format that its init chooses; an interface that lacks it uses its own first
 * @param init the vendor's init code, which follows the hardware reset
 * @param initSource where that code is printed
 */
public record DcsModule(
        Datasheet datasheet,
        DcsController controller,
        DcsPanel panel,
        Fact<Duration> resetPulse,
        List<DcsWiring> wirings,
        DcsPixelFormat pixelFormat,
        List<DcsStep> init,
        Source initSource)
        implements ModuleSpec {
    @Override
    public List<HostInterface> interfaces() {
        return wirings.stream().map(wiring -> wiring.wiring().hostInterface()).toList();
    }

    /** {@return the format that is used on one of its interfaces unless a user chooses} */
    public DcsPixelFormat pixelFormatOn(DcsWiring wiring) {
        return wiring.pixelFormats().contains(pixelFormat)
                ? pixelFormat
                : wiring.pixelFormats().get(0);
    }
}
