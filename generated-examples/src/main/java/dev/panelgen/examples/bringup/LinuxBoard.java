package dev.panelgen.examples.bringup;

import dev.panelgen.bus.BusException;
import dev.panelgen.bus.I2cBus;
import dev.panelgen.bus.InputPin;
import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.ParallelBus;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.linux.GpioChip;
import dev.panelgen.linux.LinuxFramebuffer;
import dev.panelgen.linux.LinuxI2c;
import dev.panelgen.linux.LinuxSpi;
import dev.panelgen.linux.ParallelLines;
import dev.panelgen.rgb.Framebuffer;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The host's own devices. */
final class LinuxBoard implements Board {
    private final Setup setup;
    private final Options options;
    private final Deque<Runnable> closers = new ArrayDeque<>();
    private @Nullable GpioChip chip;

    LinuxBoard(Setup setup, Options options) {
        this.setup = setup;
        this.options = options;
    }

    @Override
    public SpiBus spi() {
        LinuxSpi spi = LinuxSpi.open(options.spi);
        closers.push(spi::close);
        return spi;
    }

    @Override
    public ParallelBus parallel() {
        int[] data = setup.dataPins().stream().mapToInt(Integer::intValue).toArray();
        var lines = ParallelLines.of(setup.pin(Line.DC), setup.pin(Line.WR), data);
        return chip().parallelBus(setup.has(Line.CS) ? lines.withCs(setup.pin(Line.CS)) : lines);
    }

    @Override
    public Framebuffer framebuffer() {
        LinuxFramebuffer framebuffer = LinuxFramebuffer.open(options.framebuffer);
        closers.push(framebuffer::close);
        return framebuffer;
    }

    @Override
    public I2cBus i2c() {
        Path device = options.i2c;
        if (device == null) {
            device = setup.part().family == Part.Family.RGB
                    ? overlayBus(Path.of("/sys/class/i2c-dev"))
                    : Path.of("/dev/i2c-1");
        }
        LinuxI2c i2c = LinuxI2c.open(device);
        closers.push(i2c::close);
        return i2c;
    }

    /** The kernel numbers the bus of an RGB panel's overlay as it likes, but names it after its node. */
    static Path overlayBus(Path adapters) {
        String advice = "the overlay's I2C bus, i2c-touch, is not in " + adapters
                + ". Load the module's overlay and run 'sudo modprobe i2c-dev', or name a bus with --i2c.";
        try (DirectoryStream<Path> all = Files.newDirectoryStream(adapters)) {
            for (Path adapter : all) {
                if (Files.readString(adapter.resolve("name")).contains("i2c-touch")) {
                    return Path.of("/dev").resolve(adapter.getFileName());
                }
            }
        } catch (IOException e) {
            throw new BusException(advice, e);
        }
        throw new BusException(advice);
    }

    @Override
    public OutputPin output(Line line) {
        // Resets and wake are active low, and the glass stays dark until its driver is ready.
        return chip().output(setup.pin(line), line != Line.DISP && line != Line.BACKLIGHT);
    }

    @Override
    public InputPin touchInterrupt() {
        return chip().input(setup.pin(Line.TOUCH_INTERRUPT), GpioChip.Bias.PULL_UP);
    }

    @Override
    public MonotonicClock clock() {
        return MonotonicClock.system();
    }

    @Override
    public void close() {
        while (!closers.isEmpty()) {
            closers.pop().run();
        }
    }

    private GpioChip chip() {
        if (chip == null) {
            chip = openChip(options.gpioChip);
            closers.push(chip::close);
        }
        return chip;
    }

    private static GpioChip openChip(@Nullable String name) {
        if (name != null) {
            return name.contains("/") ? GpioChip.open(Path.of(name)) : GpioChip.withLabel(name);
        }
        try {
            return GpioChip.raspberryPi();
        } catch (BusException e) {
            throw new BusException(e.getMessage() + "\nOn another board, name the chip with --gpio-chip.", e);
        }
    }
}
