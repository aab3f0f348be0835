package dev.panelgen.linux;

import dev.panelgen.bus.BusException;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.units.Frequency;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One chip select of an SPI controller, through spidev. Each transaction is one system call, with its own clock. */
public final class LinuxSpi implements SpiBus, AutoCloseable {
    // From linux/spi/spidev.h and linux/spi/spi.h.
    private static final int WRITE_MODE = 0x40046B05;
    private static final int READ_MODE = 0x80046B05;
    private static final int ONE_TRANSFER = 0x40206B00;
    private static final int TWO_TRANSFERS = 0x40406B00;
    private static final int TRANSFER_BYTES = 32;
    private static final int THREE_WIRE = 0x10;
    private static final int DUAL_BOTH_WAYS = 0x100 | 0x400;
    private static final int QUAD_BOTH_WAYS = 0x200 | 0x800;

    private static final int DEFAULT_BUFSIZ = 4096;

    /** That of arm64, the largest. It holds for a 32-bit JVM too, which may be running on a 64-bit kernel. */
    private static final int DMA_ALIGNMENT = 128;

    private static final String RAISE_BUFSIZ = "Add spidev.bufsiz=65536 to the kernel's command line for larger ones.";

    private final Descriptor device;
    private final TransferBuffers buffers;
    private final Struct transfers;
    private final int maxTransferBytes;
    private final SpiLanes widest;

    private LinuxSpi(Host host, Descriptor device, boolean sharedDataLine) {
        this.device = device;
        buffers = new TransferBuffers(host);
        transfers = new Struct(host, 2 * TRANSFER_BYTES);
        Struct mode = new Struct(host, Integer.BYTES);
        widest = sharedDataLine ? shareDataLine(mode) : takeWidestMode(mode);

        // spidev rounds each direction's length up, and holds each against bufsiz by itself.
        int bufsiz = bufsiz(host);
        maxTransferBytes = bufsiz - bufsiz % DMA_ALIGNMENT;
        if (maxTransferBytes == 0) {
            throw device.refusal("spidev's transfers of " + bufsiz + " bytes are too small. " + RAISE_BUFSIZ);
        }
    }

    /**
     * {@return {@code /dev/spidevB.C}, opened} On a Raspberry Pi's header, CE0 is bus 0 and chip select 0.
     *
     * @throws BusException if it cannot be opened, with what to do about that
     */
    public static LinuxSpi open(int bus, int chipSelect, Option... options) {
        return open(DeviceKind.SPI.path(bus, chipSelect), options);
    }

    /**
     * {@return that spidev file, opened}
     *
     * @throws BusException if it cannot be opened, with what to do about that
     */
    public static LinuxSpi open(Path device, Option... options) {
        return open(Host.running(), device, options);
    }

    static LinuxSpi open(Host host, Path path, Option... options) {
        boolean shared = List.of(options).contains(Option.SHARED_DATA_LINE);
        return Descriptor.open(host, DeviceKind.SPI, path, device -> new LinuxSpi(host, device, shared));
    }

    @Override
    public void write(ByteBuffer bytes, Frequency clock, SpiLanes lanes) {
        transact(bytes, null, clock, lanes);
    }

    @Override
    public void writeThenRead(ByteBuffer request, ByteBuffer reply, Frequency clock, SpiLanes lanes) {
        transact(request, Objects.requireNonNull(reply, "reply"), clock, lanes);
    }

    /** {@return spidev's {@code bufsiz}, less what the kernel's rounding of a length could take} */
    @Override
    public int maxTransferBytes() {
        return maxTransferBytes;
    }

    /** {@return whether the controller kept that mode when asked for it} It cannot tell whether the lines are wired. */
    @Override
    public boolean supports(SpiLanes lanes) {
        return lanes.count() <= widest.count();
    }

    /** Closes the device once a transaction in progress has ended. Closing again does nothing. */
    @Override
    public void close() {
        device.close();
    }

    /** {@return the device file} */
    @Override
    public String toString() {
        return device.toString();
    }

    private synchronized void transact(
            ByteBuffer request, @Nullable ByteBuffer reply, Frequency clock, SpiLanes lanes) {
        int sent = request.remaining();
        int wanted = reply == null ? 0 : reply.remaining();
        if (!supports(lanes)) {
            throw device.refusal("the controller cannot move data on " + lanes.count() + " lines");
        }
        if ((long) sent + wanted > maxTransferBytes) {
            throw device.refusal("a transfer of " + ((long) sent + wanted) + " bytes is over the limit of "
                    + maxTransferBytes + ". " + RAISE_BUFSIZ);
        }
        try {
            int count = 0;
            if (sent > 0 || wanted == 0) {
                describe(count++, buffers.toSend(request), 0, sent, clock, lanes);
            }
            if (reply != null && wanted > 0) {
                describe(count++, 0, buffers.toFill(reply), wanted, clock, lanes);
            }
            int result = device.ioctl(count == 1 ? ONE_TRANSFER : TWO_TRANSFERS, transfers);
            if (result != sent + wanted) {
                throw failure(result, sent + wanted, clock);
            }
            buffers.complete(request, wanted > 0 ? reply : null);
        } finally {
            Reference.reachabilityFence(request);
            Reference.reachabilityFence(reply);
        }
    }

    /** Fills one spi_ioc_transfer, which is the same in a 32-bit and a 64-bit process. */
    private void describe(int index, long from, long into, int length, Frequency clock, SpiLanes lanes) {
        int at = index * TRANSFER_BYTES;
        transfers
                .bytes
                .putLong(at, from)
                .putLong(at + 8, into)
                .putInt(at + 16, length)
                .putInt(at + 20, (int) Math.min(clock.hertz(), Integer.MAX_VALUE))
                .put(at + 26, (byte) Byte.SIZE)
                .put(at + 28, (byte) lanes.count())
                .put(at + 29, (byte) lanes.count());
    }

    private BusException failure(int result, int length, Frequency clock) {
        String problem = "a transfer of " + length + " bytes at " + clock + " failed";
        if (result >= 0) {
            return device.refusal(problem + " after " + result);
        }
        return switch (-result) {
            case Errno.EMSGSIZE -> device.failure(problem, -result, "The kernel takes less. " + RAISE_BUFSIZ);
            case Errno.EINVAL ->
                device.failure(
                        problem,
                        -result,
                        "The clock may be below the controller's slowest, or another program changed the mode.");
            default -> device.failure(problem, -result);
        };
    }

    private SpiLanes shareDataLine(Struct mode) {
        if (!keeps(mode, THREE_WIRE)) {
            throw device.refusal("the controller cannot read on its MOSI pin (SPI_3WIRE). Open it without"
                    + " SHARED_DATA_LINE, which only reading needs.");
        }
        return SpiLanes.SINGLE;
    }

    /** The kernel takes dual or quad but not both, and allows two lanes in its quad mode. */
    private SpiLanes takeWidestMode(Struct mode) {
        if (keeps(mode, QUAD_BOTH_WAYS)) {
            return SpiLanes.QUAD;
        }
        if (keeps(mode, DUAL_BOTH_WAYS)) {
            return SpiLanes.DUAL;
        }
        mode.bytes.putInt(0, 0);
        device.require(WRITE_MODE, mode, "cannot set SPI mode 0");
        return SpiLanes.SINGLE;
    }

    /** Asks for mode 0 with those bits. The kernel drops lanes that it lacks and reports success, so this reads back. */
    private boolean keeps(Struct mode, int bits) {
        mode.bytes.putInt(0, bits);
        int result = device.ioctl(WRITE_MODE, mode);
        if (result == -Errno.EINVAL) {
            return false;
        }
        device.check(result, "cannot set the SPI mode");
        device.require(READ_MODE, mode, "cannot read the SPI mode");
        return (mode.bytes.getInt(0) & bits) == bits;
    }

    private static int bufsiz(Host host) {
        return host.sysfs("module/spidev/parameters/bufsiz")
                .map(bytes -> new String(bytes, StandardCharsets.US_ASCII).strip())
                .filter(text -> text.matches("[0-9]{1,10}"))
                .map(text -> (int) Math.min(Long.parseLong(text), Integer.MAX_VALUE))
                .orElse(DEFAULT_BUFSIZ);
    }

    /** How a module is wired, where that is not the usual way. */
    public enum Option {
        /**
         * The module has one data pin, often called SDA, which is on MOSI and also carries its replies. Only reading
         * needs this. Linux calls it {@code SPI_3WIRE}, which is not the 9-bit "3-wire" of display datasheets.
         */
        SHARED_DATA_LINE
    }
}
