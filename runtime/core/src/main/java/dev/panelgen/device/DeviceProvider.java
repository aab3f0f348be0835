package dev.panelgen.device;

import dev.panelgen.bus.BusException;
import dev.panelgen.bus.I2cBus;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.rgb.Framebuffer;

/**
 * Opens a host's devices by name, for tools that learn the wiring from their command line. A back end offers one to
 * {@link java.util.ServiceLoader}. The caller closes whatever comes back {@link AutoCloseable}, and a device that
 * cannot be opened is a {@link BusException}.
 */
public interface DeviceProvider {
    /** {@return the SPI device of that name, such as {@code /dev/spidev0.0}} */
    SpiBus spi(String name);

    /** {@return the I2C bus of that name, such as {@code /dev/i2c-1}} */
    I2cBus i2c(String name);

    /** {@return the framebuffer of that name, such as {@code /dev/fb0}} */
    Framebuffer framebuffer(String name);

    /** {@return the line of that name, such as {@code GPIO25}, as an output that starts high} */
    OutputPin output(String name);
}
