package dev.panelgen.bus;

import dev.panelgen.units.Frequency;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * An I2C bus with 7-bit addresses.
 *
 * <p>Each call is one transaction, from START to STOP. Buffers are used as on an {@link SpiBus}. A device that does not
 * answer is a {@link NoAcknowledgeException}, and any other failure a {@link BusException}.
 */
public interface I2cBus extends Bus {
    /** Sends the bytes to a device. */
    void write(int address, ByteBuffer bytes);

    /** Fills the reply from a device. */
    void read(int address, ByteBuffer reply);

    /** Sends the request and then, after a repeated START, fills the reply. */
    void writeThenRead(int address, ByteBuffer request, ByteBuffer reply);

    /** {@return the bus's clock, where the host can tell; a driver cannot set it} */
    default Optional<Frequency> fixedClock() {
        return Optional.empty();
    }
}
