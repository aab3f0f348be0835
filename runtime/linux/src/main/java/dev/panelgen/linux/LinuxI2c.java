package dev.panelgen.linux;

import dev.panelgen.bus.BusException;
import dev.panelgen.bus.I2cBus;
import dev.panelgen.bus.NoAcknowledgeException;
import dev.panelgen.units.Frequency;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An I2C bus, through i2c-dev. It refuses an address that a kernel driver owns. */
public final class LinuxI2c implements I2cBus, AutoCloseable {
    // From linux/i2c-dev.h and linux/i2c.h.
    private static final int SET_ADDRESS = 0x0703;
    private static final int GET_FUNCTIONS = 0x0705;
    private static final int TRANSFER = 0x0707;
    private static final int PLAIN_I2C = 1;
    private static final int READ = 1;
    private static final int LONGEST_MESSAGE = 8192;

    private final Host host;
    private final Descriptor device;
    private final String busNumber;
    private final Optional<Frequency> clock;
    private final TransferBuffers buffers;
    private final int wordBytes;
    private final int messageBytes;
    private final Struct messages;
    private final Struct transaction;
    private final boolean[] knownFree = new boolean[128];

    private LinuxI2c(Host host, Descriptor device, String name) {
        this.host = host;
        this.device = device;
        wordBytes = host.c().wordBytes();
        Struct functions = new Struct(host, wordBytes);
        device.require(GET_FUNCTIONS, functions, "cannot ask what the adapter can do");
        if ((functions.word(0) & PLAIN_I2C) == 0) {
            throw device.refusal("the adapter speaks only SMBus, whose blocks are too short for a touch report. Use"
                    + " another bus, or two GPIO lines with the kernel's i2c-gpio driver.");
        }
        busNumber = name.substring(name.indexOf('-') + 1);
        clock = host.sysfs("bus/i2c/devices/" + name + "/of_node/clock-frequency")
                .filter(cell -> cell.length == Integer.BYTES)
                .map(cell -> ByteBuffer.wrap(cell).getInt())
                .filter(hertz -> hertz > 0)
                .map(Frequency::ofHertz);
        buffers = new TransferBuffers(host);
        messageBytes = 8 + wordBytes;
        messages = new Struct(host, 2 * messageBytes);
        transaction = new Struct(host, 2 * wordBytes);
        transaction.putWord(0, messages.address);
    }

    /**
     * {@return {@code /dev/i2c-N}, opened} The bus on a Raspberry Pi's header is number 1.
     *
     * @throws BusException if it cannot be opened, with what to do about that
     */
    public static LinuxI2c open(int bus) {
        return open(DeviceKind.I2C.path(bus));
    }

    /**
     * {@return that i2c-dev file, opened}
     *
     * @throws BusException if it cannot be opened, with what to do about that
     */
    public static LinuxI2c open(Path device) {
        return open(Host.running(), device);
    }

    static LinuxI2c open(Host host, Path path) {
        return Descriptor.open(host, DeviceKind.I2C, path, device -> new LinuxI2c(host, device, Host.realName(path)));
    }

    @Override
    public void write(int address, ByteBuffer bytes) {
        transact(address, Objects.requireNonNull(bytes, "bytes"), null);
    }

    @Override
    public void read(int address, ByteBuffer reply) {
        transact(address, null, Objects.requireNonNull(reply, "reply"));
    }

    @Override
    public void writeThenRead(int address, ByteBuffer request, ByteBuffer reply) {
        transact(address, Objects.requireNonNull(request, "request"), Objects.requireNonNull(reply, "reply"));
    }

    /** {@return the clock that the device tree gives this bus, if it gives one} */
    @Override
    public Optional<Frequency> fixedClock() {
        return clock;
    }

    /** Closes the bus once a transaction in progress has ended. Closing again does nothing. */
    @Override
    public void close() {
        device.close();
    }

    /** {@return the device file} */
    @Override
    public String toString() {
        return device.toString();
    }

    /** There is one read at most, and it comes last: a Raspberry Pi's adapter takes nothing else. */
    private synchronized void transact(int address, @Nullable ByteBuffer request, @Nullable ByteBuffer reply) {
        requireFree(address);
        try {
            int count = 0;
            if (request != null) {
                describe(count++, address, 0, lengthOf(request), buffers.toSend(request));
            }
            if (reply != null) {
                describe(count++, address, READ, lengthOf(reply), buffers.toFill(reply));
            }
            transaction.bytes.putInt(wordBytes, count);
            int result = device.ioctl(TRANSFER, transaction);
            if (result != count) {
                throw failure(address, result);
            }
            buffers.complete(request, reply);
        } finally {
            Reference.reachabilityFence(request);
            Reference.reachabilityFence(reply);
        }
    }

    private int lengthOf(ByteBuffer bytes) {
        if (bytes.remaining() > LONGEST_MESSAGE) {
            throw device.refusal(
                    "a message of " + bytes.remaining() + " bytes is over the kernel's limit of " + LONGEST_MESSAGE);
        }
        return bytes.remaining();
    }

    /** Fills one i2c_msg. */
    private void describe(int index, int address, int flags, int length, long memory) {
        int at = index * messageBytes;
        messages.bytes
                .putShort(at, (short) address)
                .putShort(at + 2, (short) flags)
                .putShort(at + 4, (short) length);
        messages.putWord(at + 8, memory);
    }

    /** A transfer would succeed behind a kernel driver's back, and each side would then miss the other's reports. */
    private void requireFree(int address) {
        if (address < 0 || address >= knownFree.length) {
            throw new IllegalArgumentException("an I2C address has 7 bits, so it cannot be " + hex(address)
                    + ". A datasheet may print it doubled, with the read/write bit.");
        }
        if (knownFree[address]) {
            return;
        }
        int result = device.ioctl(SET_ADDRESS, address);
        if (result == -Errno.EBUSY) {
            String client = String.format(Locale.ROOT, "%s-%04x", busNumber, address);
            Optional<String> driver = host.driverOf("i2c", client);
            throw device.failure(
                    driver.map(name -> "the kernel driver " + name).orElse("a kernel driver") + " owns address "
                            + hex(address),
                    Errno.EBUSY,
                    "Remove its overlay, or unbind it: echo " + client + " | sudo tee /sys/bus/i2c/devices/" + client
                            + "/driver/unbind");
        }
        device.check(result, "cannot select address " + hex(address));
        knownFree[address] = true;
    }

    private BusException failure(int address, int result) {
        String problem = "the transfer with address " + hex(address) + " failed";
        if (result >= 0) {
            return device.refusal(problem + " part of the way through");
        }
        return switch (-result) {
            case Errno.EREMOTEIO, Errno.ENXIO, Errno.ETIMEDOUT ->
                new NoAcknowledgeException(Errno.message(
                        device.toString(),
                        "nothing answers at address " + hex(address),
                        -result,
                        "Check the chip's power and reset line, SDA and SCL and their pull-ups. \"i2cdetect -y "
                                + busNumber + "\" lists what answers."));
            case Errno.EOPNOTSUPP ->
                device.failure(
                        problem, -result, "The adapter cannot make a message of this length or a repeated START.");
            case Errno.EIO, Errno.EAGAIN ->
                device.failure(problem, -result, "Check the wiring and the pull-ups, or lower the bus's clock.");
            default -> device.failure(problem, -result);
        };
    }

    private static String hex(int address) {
        return String.format(Locale.ROOT, "0x%02X", address);
    }
}
