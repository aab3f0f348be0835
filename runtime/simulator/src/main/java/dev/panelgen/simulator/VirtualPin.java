package dev.panelgen.simulator;

import dev.panelgen.bus.OutputPin;
import dev.panelgen.simulator.wire.HostPin;

/** A line from the host to a virtual module. */
public sealed interface VirtualPin extends OutputPin permits HostPin {
    /** {@return the level now} Looking takes no time and is not an operation. */
    boolean isHigh();
}
