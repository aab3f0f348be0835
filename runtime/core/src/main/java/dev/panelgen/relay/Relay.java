package dev.panelgen.relay;

import dev.panelgen.bus.Bus;
import dev.panelgen.bus.MonotonicClock;
import java.time.Duration;

/** A bus that describes itself as the bus behind it does, so that a driver plans the same traffic with it as without. */
public interface Relay extends Bus {
    /** {@return the bus behind this one} */
    Bus bus();

    @Override
    default MonotonicClock clock() {
        return bus().clock();
    }

    @Override
    default Duration transferOverhead() {
        return bus().transferOverhead();
    }

    @Override
    default Duration dcOverhead() {
        return bus().dcOverhead();
    }
}
