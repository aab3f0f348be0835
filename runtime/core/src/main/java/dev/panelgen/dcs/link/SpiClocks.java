package dev.panelgen.dcs.link;

import dev.panelgen.units.Frequency;
import java.util.Optional;

/**
 * The clocks of a serial link.
 *
 * @param write for commands and pixels
 * @param read for replies
 * @param readRefusal why the bus cannot run slowly enough for replies, if it cannot
 */
public record SpiClocks(Frequency write, Frequency read, Optional<String> readRefusal) {}
