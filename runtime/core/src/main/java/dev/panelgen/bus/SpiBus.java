package dev.panelgen.bus;

import dev.panelgen.units.Frequency;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * One device on an SPI bus: mode 0, 8-bit words, most significant bit first.
 *
 * <p>Each call is one transaction: chip select falls, the bytes move, and chip select rises. A buffer is used from its
 * position to its limit, and afterwards its position is at its limit. Drivers pass direct buffers, which a back end
 * can hand to the kernel without a copy. A failure is a {@link BusException}.
 */
public interface SpiBus extends Bus {
    /** Sends the bytes, at no more than the given clock. */
    void write(ByteBuffer bytes, Frequency clock, SpiLanes lanes);

    /** Sends the request and then fills the reply, under one chip select and at no more than the given clock. */
    void writeThenRead(ByteBuffer request, ByteBuffer reply, Frequency clock, SpiLanes lanes);

    /** {@return the most bytes in one transaction, request and reply together} */
    int maxTransferBytes();

    /** {@return whether the bus can move data on that many lines} */
    default boolean supports(SpiLanes lanes) {
        return lanes == SpiLanes.SINGLE;
    }

    /**
     * {@return the one clock of a bus that cannot change it per transaction} A driver then asks for no other, and
     * refuses whatever the datasheet does not allow at that clock.
     */
    default Optional<Frequency> fixedClock() {
        return Optional.empty();
    }
}
