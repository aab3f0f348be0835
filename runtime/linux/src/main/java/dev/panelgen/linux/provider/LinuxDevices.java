package dev.panelgen.linux.provider;

import dev.panelgen.bus.BusException;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.device.DeviceProvider;
import dev.panelgen.linux.GpioChip;
import dev.panelgen.linux.LinuxFramebuffer;
import dev.panelgen.linux.LinuxI2c;
import dev.panelgen.linux.LinuxSpi;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Opens buses by the paths of their device files. A line is {@code GPIO25} on a Raspberry Pi's header, and
 * {@code /dev/gpiochip0:25} on any board.
 */
public final class LinuxDevices implements DeviceProvider {
    private static final Pattern LINE = Pattern.compile("(?:GPIO|(.+):)(\\d{1,5})");

    /** For {@link java.util.ServiceLoader}. */
    public LinuxDevices() {}

    @Override
    public LinuxSpi spi(String name) {
        return LinuxSpi.open(Path.of(name));
    }

    @Override
    public LinuxI2c i2c(String name) {
        return LinuxI2c.open(Path.of(name));
    }

    @Override
    public LinuxFramebuffer framebuffer(String name) {
        return LinuxFramebuffer.open(Path.of(name));
    }

    @Override
    public OutputPin output(String name) {
        Matcher line = LINE.matcher(name);
        if (!line.matches()) {
            throw new BusException("'" + name + "' is not a line. Write GPIO25 for a Raspberry Pi's header, or a chip"
                    + " and a number as in /dev/gpiochip0:25");
        }
        GpioChip chip = line.group(1) == null ? GpioChip.raspberryPi() : GpioChip.open(Path.of(line.group(1)));
        try {
            return new OnlyLine(chip, chip.output(Integer.parseInt(line.group(2)), true));
        } catch (RuntimeException e) {
            chip.close();
            throw e;
        }
    }

    /** A line whose chip was opened for it alone. */
    private record OnlyLine(GpioChip chip, OutputPin line) implements OutputPin, AutoCloseable {
        @Override
        public void set(boolean high) {
            line.set(high);
        }

        @Override
        public void close() {
            chip.close();
        }
    }
}
