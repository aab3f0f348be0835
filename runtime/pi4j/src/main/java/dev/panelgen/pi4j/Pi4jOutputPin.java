package dev.panelgen.pi4j;

import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import dev.panelgen.bus.BusException;
import dev.panelgen.bus.OutputPin;

/** A Pi4J {@link DigitalOutput} as a pin. Levels are electrical, whatever its {@code onState}. */
public final class Pi4jOutputPin implements OutputPin {
    private final DigitalOutput output;

    /** Adapts an output, and leaves its level as it is. */
    public Pi4jOutputPin(DigitalOutput output) {
        this.output = output;
    }

    @Override
    public void set(boolean high) {
        try {
            output.state(high ? DigitalState.HIGH : DigitalState.LOW);
        } catch (RuntimeException e) {
            throw new BusException(
                    "Pi4J output '" + output.id() + "' could not be set " + (high ? "high" : "low") + ": "
                            + Causes.innermost(e) + ". Check that its context has not been shut down.",
                    e);
        }
    }
}
