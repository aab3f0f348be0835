package dev.panelgen.pi4j;

import com.pi4j.io.i2c.I2C;
import dev.panelgen.bus.BusException;
import dev.panelgen.bus.I2cBus;
import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.NoAcknowledgeException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Pi4J {@link I2C} devices as a bus. Each has one address, so the bus reaches only the addresses that it is given. */
public final class Pi4jI2cBus implements I2cBus {
    /** Linux's i2c-dev cuts a longer message short, and Pi4J does not always notice. */
    private static final int LONGEST_MESSAGE = 8192;

    private static final int SMBUS_BLOCK = 32;
    private static final int PIGPIO_WRITE_FAILED = -82;
    private static final int PIGPIO_READ_FAILED = -83;
    /** Pi4J has no type for a NACK. These are the words for EREMOTEIO and ENXIO, and pigpio's two errors. */
    private static final Pattern NO_ACKNOWLEDGE =
            Pattern.compile("Remote I/O error|No such device or address|PI_I2C_(READ|WRITE)_FAILED");

    private final I2C[] devices;
    private final int[] addresses;
    private final MonotonicClock clock;
    private final byte[] scratch = new byte[LONGEST_MESSAGE];
    /** Pi4J sends the whole of a register's array, so one is kept for each length. */
    private byte[][] requests = new byte[0][];

    /** Adapts the device at one address. */
    public Pi4jI2cBus(I2C device) {
        this(List.of(device));
    }

    /** Adapts a device whose driver is to wait by that clock, such as a fake that is wired to a virtual chip. */
    public Pi4jI2cBus(I2C device, MonotonicClock clock) {
        this(List.of(device), clock);
    }

    /** Adapts several devices, for a chip that may come up at more than one address. */
    public Pi4jI2cBus(List<? extends I2C> devices) {
        this(devices, MonotonicClock.system());
    }

    /** Adapts several devices, with the clock by which their driver waits. */
    public Pi4jI2cBus(List<? extends I2C> devices, MonotonicClock clock) {
        this.devices = devices.toArray(new I2C[0]);
        this.clock = clock;
        addresses = devices.stream().mapToInt(I2C::device).toArray();
        if (addresses.length == 0 || Arrays.stream(addresses).distinct().count() < addresses.length) {
            throw new IllegalArgumentException(
                    "a bus needs one or more devices, each at its own address, not [" + knownAddresses() + "]");
        }
    }

    @Override
    public synchronized void write(int address, ByteBuffer bytes) {
        I2C device = deviceAt(address);
        int length = lengthOf(bytes);
        bytes.get(scratch, 0, length);
        int moved;
        try {
            moved = device.write(scratch, 0, length);
        } catch (RuntimeException e) {
            throw failure(device, e);
        }
        requireAll(device, moved, length);
    }

    @Override
    public synchronized void read(int address, ByteBuffer reply) {
        I2C device = deviceAt(address);
        int length = lengthOf(reply);
        int moved;
        try {
            moved = device.read(scratch, 0, length);
        } catch (RuntimeException e) {
            throw failure(device, e);
        }
        requireAll(device, moved, length);
        reply.put(scratch, 0, length);
    }

    @Override
    public synchronized void writeThenRead(int address, ByteBuffer request, ByteBuffer reply) {
        I2C device = deviceAt(address);
        int length = lengthOf(reply);
        byte[] register = requestOf(lengthOf(request));
        request.get(register);
        int moved;
        try {
            // Not writeRead, which puts a STOP between the two. The pigpio provider has only the first form.
            moved = register.length == 1 && length <= SMBUS_BLOCK
                    ? device.readRegister(Byte.toUnsignedInt(register[0]), scratch, 0, length)
                    : device.readRegister(register, scratch, 0, length);
        } catch (RuntimeException e) {
            throw failure(device, e);
        }
        requireAll(device, moved, length);
        reply.put(scratch, 0, length);
    }

    @Override
    public MonotonicClock clock() {
        return clock;
    }

    private I2C deviceAt(int address) {
        for (int i = 0; i < addresses.length; i++) {
            if (addresses[i] != address) {
                continue;
            } else if (!devices[i].isOpen()) {
                throw new BusException(nameOf(devices[i]) + " is closed. Close the driver before Pi4J's devices.");
            }
            return devices[i];
        }
        throw new BusException("the bus has no Pi4J I2C device at " + hex(address) + ", only at " + knownAddresses()
                + ". Create one with device(" + hex(address) + ") and give it to the bus.");
    }

    private byte[] requestOf(int length) {
        if (length >= requests.length) {
            requests = Arrays.copyOf(requests, length + 1);
        }
        if (requests[length] == null) {
            requests[length] = new byte[length];
        }
        return requests[length];
    }

    private static int lengthOf(ByteBuffer message) {
        if (message.remaining() > LONGEST_MESSAGE) {
            throw new BusException(
                    "an I2C message has at most " + LONGEST_MESSAGE + " bytes, not " + message.remaining());
        }
        return message.remaining();
    }

    private static void requireAll(I2C device, int moved, int length) {
        if (moved == PIGPIO_WRITE_FAILED || moved == PIGPIO_READ_FAILED) {
            throw noAcknowledge(device, "Pi4J returned " + moved);
        } else if (moved != length) {
            throw new BusException(failed(device, "Pi4J returned " + moved + " for a message of length " + length));
        }
    }

    private static BusException failure(I2C device, RuntimeException e) {
        String cause = Causes.innermost(e);
        if (e.getCause() instanceof InterruptedException) {
            // Pi4J clears the flag when it gives up waiting for its lock.
            Thread.currentThread().interrupt();
        } else if (NO_ACKNOWLEDGE.matcher(cause).find()) {
            BusException silence = noAcknowledge(device, cause);
            silence.initCause(e);
            return silence;
        }
        return new BusException(failed(device, cause), e);
    }

    private static BusException noAcknowledge(I2C device, String cause) {
        return new NoAcknowledgeException(nameOf(device) + " did not acknowledge: " + cause
                + ". Check its supply, SDA, SCL and reset, and look for it with i2cdetect -y " + device.bus() + ".");
    }

    private static String failed(I2C device, String cause) {
        return nameOf(device) + " failed: " + cause
                + ". Check the wiring, that no kernel driver owns the address, and that the provider is linuxfs-i2c.";
    }

    private static String nameOf(I2C device) {
        return "Pi4J I2C device " + hex(device.device()) + " on bus " + device.bus();
    }

    private String knownAddresses() {
        return Arrays.stream(addresses).mapToObj(Pi4jI2cBus::hex).collect(Collectors.joining(", "));
    }

    private static String hex(int address) {
        return String.format(Locale.ROOT, "0x%02X", address);
    }
}
