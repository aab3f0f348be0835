package dev.panelgen.emit;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.timing.rules.Waiver;
import dev.panelgen.units.Frequency;
import java.util.Map;
import java.util.Optional;

/**
 * What a user chooses about a driver when it is generated.
 *
 * @param packageName the package of its classes; empty for the unnamed one
 * @param spiClock its default clock for writing; empty for the fastest that the datasheet allows
 * @param waivers what lets that clock exceed its rating, on each interface that has such a limit
 */
public record DriverOptions(String packageName, Optional<Frequency> spiClock, Map<HostInterface, Waiver> waivers) {
    /** Takes options without a waiver. */
    public DriverOptions(String packageName, Optional<Frequency> spiClock) {
        this(packageName, spiClock, Map.of());
    }

    /** {@return the waiver that a wiring starts with} */
    public Optional<Waiver> waiver(HostInterface hostInterface) {
        return Optional.ofNullable(waivers.get(hostInterface));
    }
}
