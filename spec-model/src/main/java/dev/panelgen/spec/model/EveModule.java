package dev.panelgen.spec.model;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.eve.BacklightPolarity;
import dev.panelgen.eve.ClockSource;
import dev.panelgen.eve.EvePanel;
import dev.panelgen.timing.Source;
import dev.panelgen.units.Frequency;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * A module with an EVE controller.
 *
 * @param datasheet what every module states
 * @param controller its chip
 * @param wirings the interfaces that its connectors allow, the usual one first
 * @param powerDownPulse how long PD_N must stay low
 * @param powerUpWait how long the chip needs after PD_N rises
 * @param bootClock the fastest SPI clock until the chip has booted
 * @param clockSource what the system clock is made from
 * @param backlightPolarity which level lights the backlight
 * @param clocks the system clock and its divider
 * @param init the vendor's register values, without those that state the clocks
 * @param initSource where they are printed
 */
public record EveModule(
        Datasheet datasheet,
        EveController controller,
        List<RatedWiring> wirings,
        Fact<Duration> powerDownPulse,
        Fact<Duration> powerUpWait,
        Fact<Frequency> bootClock,
        Fact<ClockSource> clockSource,
        Fact<BacklightPolarity> backlightPolarity,
        EveClocks clocks,
        List<EveStep> init,
        Source initSource)
        implements ModuleSpec {
    @Override
    public List<HostInterface> interfaces() {
        return wirings.stream().map(rated -> rated.wiring().hostInterface()).toList();
    }

    /** {@return its physical facts} */
    public EvePanel panel() {
        return new EvePanel(
                name(),
                controller.part().name(),
                datasheet.size(),
                controller.region(EveController.Region.Role.GRAPHICS).bytes(),
                powerDownPulse.value(),
                powerUpWait.value(),
                bootClock.value(),
                backlightPolarity.value());
    }

    /** {@return the value that its init gives one of the timing registers} */
    public long timing(ChipRegister.Role role) {
        return init.stream()
                .flatMap(step -> step.action() instanceof EveStep.Write write ? Stream.of(write) : Stream.empty())
                .filter(write -> write.register().is(role))
                .findFirst()
                .orElseThrow()
                .value();
    }

    /**
     * One interface of the module.
     *
     * @param wiring its pins
     * @param clock the fastest SPI clock that the tables allow once the chip has booted
     */
    public record RatedWiring(Wiring wiring, Fact<Frequency> clock) {}
}
