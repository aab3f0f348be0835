package dev.panelgen.linux;

import dev.panelgen.bus.BusException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A GPIO controller, through its character device, on Linux 5.10 and later. Lines go by the chip's numbers: on a
 * Raspberry Pi, line 25 is GPIO25, which is pin 22 of the header.
 *
 * <p>A line is this program's until it or the chip is closed. After that the kernel does not promise its level.
 */
public final class GpioChip implements AutoCloseable {
    // From linux/gpio.h.
    private static final int GET_CHIP_INFO = 0x8044B401;
    private static final int GET_LINE_INFO = 0xC100B405;
    private static final int GET_LINE = 0xC250B407;
    private static final long USED = 1;
    private static final int NAME_BYTES = 32;

    /** Whoever finds a line busy is shown this, and the holder is often an earlier run of the same program. */
    private static final String CONSUMER =
            "panelgen, pid " + ProcessHandle.current().pid();

    private static final List<String> RASPBERRY_PI = List.of("pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835");

    private final Host host;
    private final Descriptor device;
    private final String label;
    private final int lineCount;
    private final List<Descriptor> requests = new ArrayList<>();

    private GpioChip(Host host, Descriptor device) {
        this.host = host;
        this.device = device;
        Struct info = new Struct(host, 68);
        device.require(GET_CHIP_INFO, info, "cannot ask which chip it is");
        label = info.text(32, NAME_BYTES);
        lineCount = info.bytes.getInt(64);
    }

    /**
     * {@return the chip behind a Raspberry Pi's header, whatever number the kernel gave it}
     *
     * @throws BusException if there is none, with the chips that there are
     */
    public static GpioChip raspberryPi() {
        return raspberryPi(Host.running());
    }

    /**
     * {@return the first chip with that label, as {@code gpiodetect} prints it} Labels outlast kernel updates, which may
     * number the chips anew.
     *
     * @throws BusException if there is none, with the chips that there are
     */
    public static GpioChip withLabel(String label) {
        return withLabel(Host.running(), label);
    }

    /**
     * {@return {@code /dev/gpiochipN}, opened}
     *
     * @throws BusException if it cannot be opened, with what to do about that
     */
    public static GpioChip open(int chip) {
        return open(DeviceKind.GPIO.path(chip));
    }

    /**
     * {@return that chip, opened}
     *
     * @throws BusException if it cannot be opened, with what to do about that
     */
    public static GpioChip open(Path device) {
        return open(Host.running(), device);
    }

    static GpioChip open(Host host, Path path) {
        return Descriptor.open(host, DeviceKind.GPIO, path, device -> new GpioChip(host, device));
    }

    static GpioChip raspberryPi(Host host) {
        return find(host, RASPBERRY_PI, "no GPIO chip is a Raspberry Pi's; name another with GpioChip.withLabel");
    }

    static GpioChip withLabel(Host host, String label) {
        return find(host, List.of(label), "no GPIO chip has the label \"" + label + "\"");
    }

    private static GpioChip find(Host host, List<String> labels, String problem) {
        List<String> seen = new ArrayList<>();
        for (Path path : host.devices(DeviceKind.GPIO)) {
            try {
                GpioChip chip = open(host, path);
                if (labels.contains(chip.label)) {
                    return chip;
                }
                chip.close();
                seen.add(path + " is \"" + chip.label + "\", with " + chip.lineCount + " lines");
            } catch (BusException e) {
                // A chip that is out of reach must not hide a later one.
                seen.add(e.getMessage());
            }
        }
        throw new BusException(
                seen.isEmpty()
                        ? problem + ". " + DeviceKind.GPIO.enablingAdvice()
                        : problem + ":\n  " + String.join("\n  ", seen));
    }

    /** {@return the kernel's name for the controller, such as {@code pinctrl-bcm2711}} */
    public String label() {
        return label;
    }

    /** {@return how many lines it has} */
    public int lineCount() {
        return lineCount;
    }

    /**
     * {@return a line as an output, which has that level from the moment it is driven} Start an active-low reset high.
     *
     * @throws BusException if the line is in use, with the name of its user
     */
    public GpioOutput output(int line, boolean high) {
        return request(new int[] {line}, LineConfig.outputs(1, high ? 1 : 0), GpioOutput::new);
    }

    /**
     * {@return a line as an input, with whatever pull resistor it has now}
     *
     * @throws BusException if the line is in use, with the name of its user
     */
    public GpioInput input(int line) {
        return input(line, Bias.UNCHANGED);
    }

    /**
     * {@return a line as an input, with that pull resistor}
     *
     * @throws BusException if the line is in use, with the name of its user
     */
    public GpioInput input(int line, Bias bias) {
        LineConfig config = LineConfig.inputWithEdges(bias);
        return request(new int[] {line}, config, lines -> new GpioInput(host, lines, config));
    }

    /**
     * {@return an 8080 bus on lines of this chip, with its control lines high}
     *
     * @throws BusException if a line is in use, with the name of its user
     */
    public GpioParallelBus parallelBus(ParallelLines wiring) {
        return request(wiring.inOrder(), GpioParallelBus.idle(wiring), lines -> new GpioParallelBus(lines, wiring));
    }

    /** Closes the chip, and every pin and bus that it gave out. Closing again does nothing. */
    @Override
    public synchronized void close() {
        requests.forEach(Descriptor::close);
        requests.clear();
        device.close();
    }

    /** {@return the device file and the label} */
    @Override
    public String toString() {
        return device + " (" + label + ")";
    }

    private synchronized <T> T request(int[] lines, LineConfig config, Function<Lines, T> owner) {
        Struct request = new Struct(host, 592);
        for (int i = 0; i < lines.length; i++) {
            if (lines[i] < 0 || lines[i] >= lineCount) {
                throw new IllegalArgumentException(this + " has lines 0 to " + (lineCount - 1) + ", not " + lines[i]);
            }
            request.bytes.putInt(i * Integer.BYTES, lines[i]);
        }
        request.bytes.put(256, CONSUMER.getBytes(StandardCharsets.US_ASCII)).putInt(560, lines.length);
        config.writeTo(request, 288);
        String named = (lines.length == 1 ? "line " : "lines ")
                + Arrays.stream(lines).mapToObj(Integer::toString).collect(Collectors.joining(", "));
        int result = device.ioctl(GET_LINE, request);
        if (result < 0) {
            throw failure(lines, named, -result);
        }
        Descriptor held = new Descriptor(host.c(), DeviceKind.GPIO, device + " " + named, request.bytes.getInt(588));
        requests.removeIf(Descriptor::isClosed);
        requests.add(held);
        return held.handTo(descriptor -> owner.apply(new Lines(host, descriptor)));
    }

    private BusException failure(int[] lines, String named, int errno) {
        String problem = "cannot take " + named;
        return switch (errno) {
            case Errno.EBUSY ->
                device.failure(
                        holderAmong(lines, problem),
                        errno,
                        "Stop that program, remove the overlay that claims the line, or use another. \"gpioinfo\""
                                + " lists the users of all lines.");
            case Errno.EINVAL, Errno.ENOTTY ->
                device.failure(problem, errno, "The line may be reserved, or the kernel older than Linux 5.10.");
            case Errno.ENXIO ->
                device.failure(problem, errno, "An input needs a line that can raise an interrupt: use another.");
            default -> device.failure(problem, errno);
        };
    }

    private String holderAmong(int[] lines, String unknown) {
        for (int line : lines) {
            Struct info = new Struct(host, 256);
            info.bytes.putInt(64, line);
            if (device.ioctl(GET_LINE_INFO, info) >= 0 && (info.bytes.getLong(72) & USED) != 0) {
                String consumer = info.text(32, NAME_BYTES);
                return "line " + line + " is held by " + (consumer.isEmpty() ? "the kernel" : '"' + consumer + '"');
            }
        }
        return unknown;
    }

    /** The resistor inside the chip that holds an input while nothing drives it. */
    public enum Bias {
        /** Whatever the board set up. */
        UNCHANGED,
        /** No resistor. */
        NONE,
        /** Towards high, as an open-drain interrupt line needs. */
        PULL_UP,
        /** Towards low. */
        PULL_DOWN
    }
}
