package dev.panelgen.pi4j;

import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiMode;
import dev.panelgen.bus.BusException;
import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.units.Frequency;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** A Pi4J {@link Spi} as a bus with one lane, whose clock is fixed at the device's baud. */
public final class Pi4jSpiBus implements SpiBus {
    private static final int SPIDEV_DEFAULT_BUFSIZ = 4096;
    private static final int PIGPIO_MODE_FLAGS = 0b11;

    private final Spi spi;
    private final String name;
    private final Frequency baud;
    private final Optional<Frequency> fixedClock;
    private final MonotonicClock clock;
    // Pi4J's ByteBuffer methods need a backing array, which a driver's direct buffers lack.
    private final byte[] sent;
    private final byte[] received;

    /**
     * Adapts a device, for transfers of up to 4096 bytes as spidev allows by default.
     *
     * @throws BusException unless the device is in mode 0, with the most significant bit first
     */
    public Pi4jSpiBus(Spi spi) {
        this(spi, MonotonicClock.system());
    }

    /** Adapts a device whose driver is to wait by that clock, such as a fake that is wired to a virtual module. */
    public Pi4jSpiBus(Spi spi, MonotonicClock clock) {
        this(spi, SPIDEV_DEFAULT_BUFSIZ, clock);
    }

    /** Adapts a device on a host whose largest transfer is not 4096 bytes. Pi4J cannot tell what it is. */
    public Pi4jSpiBus(Spi spi, int maxTransferBytes) {
        this(spi, maxTransferBytes, MonotonicClock.system());
    }

    /** Adapts a device, with both its largest transfer and the clock by which its driver waits. */
    public Pi4jSpiBus(Spi spi, int maxTransferBytes, MonotonicClock clock) {
        if (maxTransferBytes < 1) {
            throw new IllegalArgumentException("the largest transfer is at least 1 byte, not " + maxTransferBytes);
        }
        this.spi = spi;
        this.clock = clock;
        name = "Pi4J SPI device '" + spi.id() + "'";
        // Not isOpen(): the linuxfs provider answers false even when it is.
        requireUsable(spi.config());
        baud = Frequency.ofHertz(spi.config().baud());
        fixedClock = Optional.of(baud);
        sent = new byte[maxTransferBytes];
        received = new byte[maxTransferBytes];
    }

    private void requireUsable(SpiConfig config) {
        Long flags = config.flags();
        int mode = flags == null || config.modeUserProvided()
                ? config.mode().getMode()
                : flags.intValue() & PIGPIO_MODE_FLAGS;
        if (mode != SpiMode.MODE_0.getMode()) {
            throw new BusException(name + " is in mode " + mode
                    + ", but the drivers use mode 0. Create it with mode(SpiMode.MODE_0).");
        } else if (config.writeLsbFirst() != 0 || config.readLsbFirst() != 0) {
            throw new BusException(name + " moves the least significant bit first, but the drivers need the most"
                    + " significant. Create it without writeLsbFirst and readLsbFirst.");
        } else if (config.baud() < 1) {
            throw new BusException(
                    name + " has a baud of " + config.baud() + ". Create it with the clock in hertz as its baud.");
        }
    }

    @Override
    public synchronized void write(ByteBuffer bytes, Frequency clock, SpiLanes lanes) {
        int length = bytes.remaining();
        requirePossible(length, clock, lanes);
        bytes.get(sent, 0, length);
        move(length, false);
    }

    /** {@inheritDoc} It is one full-duplex transfer, in which zeros follow the request. */
    @Override
    public synchronized void writeThenRead(ByteBuffer request, ByteBuffer reply, Frequency clock, SpiLanes lanes) {
        int requestLength = request.remaining();
        int replyLength = reply.remaining();
        requirePossible((long) requestLength + replyLength, clock, lanes);
        request.get(sent, 0, requestLength);
        Arrays.fill(sent, requestLength, requestLength + replyLength, (byte) 0);
        move(requestLength + replyLength, true);
        reply.put(received, requestLength, replyLength);
    }

    private void requirePossible(long length, Frequency fastest, SpiLanes lanes) {
        if (!supports(lanes)) {
            throw new BusException(name + " has one data lane, not " + lanes.count()
                    + ". Use single SPI, or panelgen-linux on a host that has more.");
        } else if (baud.compareTo(fastest) > 0) {
            throw new BusException(name + " is fixed at " + baud + ", but this transfer allows " + fastest
                    + ". Create it with a lower baud.");
        } else if (length > sent.length) {
            throw new BusException(name + " takes " + sent.length + " bytes in one transfer, not " + length
                    + ". Split the transfer, or raise spidev.bufsiz and tell the bus.");
        }
    }

    private void move(int length, boolean reading) {
        if (length == 0) {
            return;
        }
        int moved;
        try {
            moved = reading ? spi.transfer(sent, 0, received, 0, length) : spi.write(sent, 0, length);
        } catch (RuntimeException e) {
            throw new BusException(failure(length, Causes.innermost(e)), e);
        }
        // The linuxfs provider only logs a failure, and returns 0 from write and -1 from transfer.
        if (moved != length) {
            throw new BusException(failure(length, "Pi4J returned " + moved));
        }
    }

    private String failure(int length, String cause) {
        return name + " did not move " + length + (length == 1 ? " byte: " : " bytes: ") + cause
                + ". Check that it is still open and that the transfer fits /sys/module/spidev/parameters/bufsiz."
                + " Pi4J's log may have the error number.";
    }

    @Override
    public int maxTransferBytes() {
        return sent.length;
    }

    @Override
    public Optional<Frequency> fixedClock() {
        return fixedClock;
    }

    @Override
    public MonotonicClock clock() {
        return clock;
    }
}
