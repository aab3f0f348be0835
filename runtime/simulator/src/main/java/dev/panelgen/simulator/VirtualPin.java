package dev.panelgen.simulator;

import dev.panelgen.bus.OutputPin;

/** A line from the host to a virtual module. */
public interface VirtualPin extends OutputPin {
    /** {@return the level now} Looking takes no time and is not an operation. */
    boolean isHigh();
}
