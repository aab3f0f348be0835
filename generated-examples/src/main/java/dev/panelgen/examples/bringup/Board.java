package dev.panelgen.examples.bringup;

import dev.panelgen.bus.I2cBus;
import dev.panelgen.bus.InputPin;
import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.ParallelBus;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.rgb.Framebuffer;

/** Opens buses and pins. It is all that differs between a real module and a virtual one. */
interface Board extends AutoCloseable {
    SpiBus spi();

    ParallelBus parallel();

    Framebuffer framebuffer();

    I2cBus i2c();

    OutputPin output(Line line);

    InputPin touchInterrupt();

    MonotonicClock clock();

    @Override
    void close();
}
