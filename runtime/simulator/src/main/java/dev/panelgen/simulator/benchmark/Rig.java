package dev.panelgen.simulator.benchmark;

import dev.panelgen.bus.BusException;
import dev.panelgen.bus.I2cBus;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.ParallelBus;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.device.DeviceProvider;
import dev.panelgen.rgb.Framebuffer;
import dev.panelgen.rgb.PixelLayout;
import dev.panelgen.rgb.RgbPanel;
import dev.panelgen.simulator.VirtualClock;
import dev.panelgen.timing.VideoMode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The buses and pins of one benchmark, whose traffic a {@link Tally} counts. They are real devices, or else stand-ins
 * that take everything at once, allocate nothing and wait on a virtual clock. One thread uses a rig.
 *
 * <p>For generated harnesses.
 */
public final class Rig implements AutoCloseable {
    /** The device that stands for none. */
    public static final String COUNTING = "counting";

    private static final String TIED = "none";
    private static final OutputPin NO_PIN = high -> {};

    final Meter meter = new Meter();
    private final @Nullable DeviceNames names;
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();

    /**
     * Makes a rig, which opens each device when it is asked for it.
     *
     * @param device {@link #COUNTING}, or names for the {@link DeviceProvider} on the class path, as in
     *     {@code spi:/dev/spidev0.0+dc:GPIO25+reset:GPIO27}
     * @throws IllegalArgumentException if it is neither
     */
    public Rig(String device) {
        names = device.equals(COUNTING) ? null : new DeviceNames(device);
    }

    /** {@return the SPI bus; the stand-in reads as zeros} */
    public SpiBus spi() {
        return spi(Map.of());
    }

    /**
     * {@return the SPI bus of a chip that is read by 24-bit addresses}
     *
     * @param answers what the stand-in reads as at each address; elsewhere it reads as 0
     */
    public SpiBus spi(Map<Integer, Integer> answers) {
        return new CountingSpi(
                meter,
                names == null
                        ? new IdleSpi(meter, answers)
                        : open(names, "spi", "/dev/spidev0.0", DeviceProvider::spi));
    }

    /** {@return an 8080 bus of that many data lines, of which there is only the stand-in} */
    public ParallelBus parallel(int width) {
        if (names != null) {
            throw names.refusal("an 8080 bus cannot be named as a device. Choose an SPI wiring with -p wiring=...");
        }
        return new CountingParallel(meter, width, new VirtualClock());
    }

    /**
     * {@return the I2C bus}
     *
     * @param report what the stand-in answers to every read
     */
    public I2cBus i2c(byte[] report) {
        return new CountingI2c(
                meter,
                names == null ? new IdleI2c(meter, report) : open(names, "i2c", "/dev/i2c-1", DeviceProvider::i2c));
    }

    /**
     * {@return the framebuffer}
     *
     * @param panel what it feeds
     * @param layout how it must store a pixel
     */
    public Framebuffer framebuffer(RgbPanel panel, PixelLayout layout) {
        Framebuffer target = names == null
                ? MemoryFramebuffer.of(panel.size(), layout)
                : open(names, "framebuffer", "/dev/fb0", DeviceProvider::framebuffer);
        if (names != null && !target.layout().equals(layout)) {
            throw names.refusal(
                    "the framebuffer has another layout: " + target.layout() + ". Choose that one with -p layout=...");
        }
        VideoMode mode = target.videoMode().orElse(panel.typicalMode());
        long clocks = (long) mode.horizontal().total() * mode.vertical().total();
        return new CountingFramebuffer(
                meter, target, clocks * 1_000_000_000 / mode.pixelClock().hertz());
    }

    /** {@return the D/C line of an SPI bus} */
    public OutputPin dc() {
        OutputPin line = pin("dc");
        return high -> {
            meter.setDc(high);
            line.set(high);
        };
    }

    /** {@return the line of a role such as {@code reset}, which a real device must name, if only as {@code none}} */
    public OutputPin pin(String role) {
        if (names != null) {
            names.require(role, "LINE, or +" + role + ":" + TIED + " if the board ties it");
        }
        return optionalPin(role).orElse(NO_PIN);
    }

    /** {@return the line of a role that a real device may leave out} */
    public Optional<OutputPin> optionalPin(String role) {
        if (names == null) {
            return Optional.of(NO_PIN);
        }
        return names.find(role).orElse(TIED).equals(TIED)
                ? Optional.empty()
                : Optional.of(open(names, role, "LINE", DeviceProvider::output));
    }

    /** {@return that driver, which is now closed with this rig and before its buses} */
    public <T extends AutoCloseable> T own(T driver) {
        opened.push(driver);
        return driver;
    }

    /** Forgets the traffic so far, so that setting up is not counted as part of the first operation. */
    public void forgetTraffic() {
        meter.clear();
    }

    /** Closes all that was opened, the latest first, also if some of it fails. */
    @Override
    public void close() {
        BusException failure = null;
        while (!opened.isEmpty()) {
            try {
                opened.pop().close();
            } catch (Exception e) {
                failure = failure == null ? new BusException("cannot close a benchmark's devices") : failure;
                failure.addSuppressed(e);
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    private <T> T open(DeviceNames device, String role, String hint, BiFunction<DeviceProvider, String, T> opener) {
        String name = device.require(role, hint);
        DeviceProvider provider = ServiceLoader.load(DeviceProvider.class)
                .findFirst()
                .orElseThrow(() -> device.refusal("no back end is on the class path. Add panelgen-linux"));
        T result = opener.apply(provider, name);
        if (result instanceof AutoCloseable closeable) {
            opened.push(closeable);
        }
        return result;
    }
}
