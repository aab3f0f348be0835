package dev.panelgen.emit;

import dev.panelgen.units.Frequency;
import java.util.Optional;

/**
 * What a user chooses about a driver when it is generated.
 *
 * @param packageName the package of its classes; empty for the unnamed one
 * @param spiClock its default clock for writing; empty for the fastest that the datasheet allows
 */
public record DriverOptions(String packageName, Optional<Frequency> spiClock) {}
