package dev.panelgen.relay;

import dev.panelgen.bus.I2cBus;
import dev.panelgen.units.Frequency;
import java.util.Optional;

/** A relay to an I2C bus. */
public interface I2cRelay extends Relay, I2cBus {
    @Override
    I2cBus bus();

    @Override
    default Optional<Frequency> fixedClock() {
        return bus().fixedClock();
    }
}
