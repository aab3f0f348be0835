package dev.panelgen.relay;

import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.units.Frequency;
import java.util.Optional;

/** A relay to an SPI bus. */
public interface SpiRelay extends Relay, SpiBus {
    @Override
    SpiBus bus();

    @Override
    default int maxTransferBytes() {
        return bus().maxTransferBytes();
    }

    @Override
    default boolean supports(SpiLanes lanes) {
        return bus().supports(lanes);
    }

    @Override
    default Optional<Frequency> fixedClock() {
        return bus().fixedClock();
    }
}
