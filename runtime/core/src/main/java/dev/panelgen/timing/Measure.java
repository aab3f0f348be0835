package dev.panelgen.timing;

import static dev.panelgen.units.Dimension.CURRENT;
import static dev.panelgen.units.Dimension.FREQUENCY;
import static dev.panelgen.units.Dimension.LINES;
import static dev.panelgen.units.Dimension.PIXEL_CLOCKS;
import static dev.panelgen.units.Dimension.POWER;
import static dev.panelgen.units.Dimension.RATIO;
import static dev.panelgen.units.Dimension.TEMPERATURE;
import static dev.panelgen.units.Dimension.TIME;
import static dev.panelgen.units.Dimension.VOLTAGE;

import dev.panelgen.units.Dimension;
import java.util.List;

/** What a row of a datasheet's table limits, whatever symbol the vendor gave it: a spec's {@code is}. */
public enum Measure {
    /** The SPI clock while writing. */
    SPI_CLOCK("spi.clock", FREQUENCY),
    /** One cycle of the SPI clock while writing. */
    SPI_PERIOD("spi.period", TIME),
    /** The SPI clock's high time while writing. */
    SPI_HIGH("spi.high", TIME),
    /** The SPI clock's low time while writing. */
    SPI_LOW("spi.low", TIME),
    /** One cycle of the SPI clock while reading. */
    SPI_READ_PERIOD("spi.read-period", TIME),
    /** The SPI clock's high time while reading. */
    SPI_READ_HIGH("spi.read-high", TIME),
    /** The SPI clock's low time while reading. */
    SPI_READ_LOW("spi.read-low", TIME),
    /** The SPI clock until the chip has booted. */
    SPI_BOOT_CLOCK("spi.boot-clock", FREQUENCY),
    /** From a change of the host's data to the rising clock edge. */
    SPI_DATA_SETUP("spi.data-setup", TIME),
    /** From the rising clock edge to the next change of the host's data. */
    SPI_DATA_HOLD("spi.data-hold", TIME),
    /** From a change of D/C to the clock edge that takes it. */
    SPI_DC_SETUP("spi.dc-setup", TIME),
    /** From the clock edge that takes D/C to its next change. */
    SPI_DC_HOLD("spi.dc-hold", TIME),
    /** From chip select falling to the first rising clock edge. */
    SPI_CS_SETUP("spi.cs-setup", TIME),
    /** From the last rising clock edge to chip select rising. */
    SPI_CS_HOLD("spi.cs-hold", TIME),
    /** Chip select's high time between transactions. */
    SPI_CS_HIGH("spi.cs-high", TIME),
    /** From the last falling clock edge to chip select rising. */
    SPI_CLOCK_TO_CS("spi.clock-to-cs", TIME),
    /** How long the chip takes to present a bit. */
    SPI_OUTPUT_DELAY("spi.output-delay", TIME),
    /** How long the chip takes to start driving its output. */
    SPI_OUTPUT_ENABLE("spi.output-enable", TIME),
    /** How long the chip takes to release its output. */
    SPI_OUTPUT_DISABLE("spi.output-disable", TIME),
    /** From a change of D/C to the falling strobe. */
    PARALLEL_DC_SETUP("parallel.dc-setup", TIME),
    /** From the rising strobe to the next change of D/C. */
    PARALLEL_DC_HOLD("parallel.dc-hold", TIME),
    /** Chip select's high time. */
    PARALLEL_CS_HIGH("parallel.cs-high", TIME),
    /** From chip select falling to WR rising. */
    PARALLEL_CS_SETUP("parallel.cs-setup", TIME),
    /** From the last rising strobe to chip select rising. */
    PARALLEL_CS_WAIT("parallel.cs-wait", TIME),
    /** One cycle of WR. */
    PARALLEL_WRITE_PERIOD("parallel.write-period", TIME),
    /** WR's high time. */
    PARALLEL_WRITE_HIGH("parallel.write-high", TIME),
    /** WR's low time. */
    PARALLEL_WRITE_LOW("parallel.write-low", TIME),
    /** From chip select falling to RD rising, when a register is read. */
    PARALLEL_READ_CS_SETUP("parallel.read-cs-setup", TIME),
    /** One cycle of RD, when a register is read. */
    PARALLEL_READ_PERIOD("parallel.read-period", TIME),
    /** RD's high time, when a register is read. */
    PARALLEL_READ_HIGH("parallel.read-high", TIME),
    /** RD's low time, when a register is read. */
    PARALLEL_READ_LOW("parallel.read-low", TIME),
    /** How long the chip takes to present a register. */
    PARALLEL_READ_ACCESS("parallel.read-access", TIME),
    /** From chip select falling to RD rising, when display memory is read. */
    PARALLEL_MEMORY_READ_CS_SETUP("parallel.memory-read-cs-setup", TIME),
    /** One cycle of RD, when display memory is read. */
    PARALLEL_MEMORY_READ_PERIOD("parallel.memory-read-period", TIME),
    /** RD's high time, when display memory is read. */
    PARALLEL_MEMORY_READ_HIGH("parallel.memory-read-high", TIME),
    /** RD's low time, when display memory is read. */
    PARALLEL_MEMORY_READ_LOW("parallel.memory-read-low", TIME),
    /** How long the chip takes to present display memory. */
    PARALLEL_MEMORY_READ_ACCESS("parallel.memory-read-access", TIME),
    /** From a change of data to WR rising. */
    PARALLEL_DATA_SETUP("parallel.data-setup", TIME),
    /** From WR rising to the next change of data. */
    PARALLEL_DATA_HOLD("parallel.data-hold", TIME),
    /** How long the chip takes to release the data lines. */
    PARALLEL_OUTPUT_DISABLE("parallel.output-disable", TIME),
    /** The reset line's low time. */
    RESET_PULSE("reset.pulse", TIME),
    /** How long the chip stays busy after the reset line rises. */
    RESET_DURATION("reset.duration", TIME),
    /** The pixel clock. */
    PIXEL_CLOCK("pixel-clock", FREQUENCY),
    /** One cycle of the pixel clock. */
    PIXEL_PERIOD("pixel-period", TIME),
    /** The share of a pixel clock cycle that is high. */
    PIXEL_DUTY("pixel-duty", RATIO),
    /** One line. */
    H_PERIOD("h.period", PIXEL_CLOCKS, TIME),
    /** The visible part of a line. */
    H_ACTIVE("h.active", PIXEL_CLOCKS),
    /** The horizontal back porch. */
    H_BACK_PORCH("h.back-porch", PIXEL_CLOCKS),
    /** The horizontal front porch. */
    H_FRONT_PORCH("h.front-porch", PIXEL_CLOCKS),
    /** The HSYNC pulse. */
    H_SYNC("h.sync", PIXEL_CLOCKS),
    /** One frame. */
    V_PERIOD("v.period", LINES, TIME),
    /** The visible lines. */
    V_ACTIVE("v.active", LINES),
    /** The vertical back porch. */
    V_BACK_PORCH("v.back-porch", LINES),
    /** The vertical front porch. */
    V_FRONT_PORCH("v.front-porch", LINES),
    /** The VSYNC pulse. */
    V_SYNC("v.sync", LINES),
    /** From a change of HSYNC to the sampling clock edge. */
    RGB_HSYNC_SETUP("rgb.hsync-setup", TIME),
    /** From the sampling clock edge to the next change of HSYNC. */
    RGB_HSYNC_HOLD("rgb.hsync-hold", TIME),
    /** From a change of VSYNC to the sampling clock edge. */
    RGB_VSYNC_SETUP("rgb.vsync-setup", TIME),
    /** From the sampling clock edge to the next change of VSYNC. */
    RGB_VSYNC_HOLD("rgb.vsync-hold", TIME),
    /** From a change of DE to the sampling clock edge. */
    RGB_DE_SETUP("rgb.de-setup", TIME),
    /** From the sampling clock edge to the next change of DE. */
    RGB_DE_HOLD("rgb.de-hold", TIME),
    /** From a change of pixel data to the sampling clock edge. */
    RGB_DATA_SETUP("rgb.data-setup", TIME),
    /** From the sampling clock edge to the next change of pixel data. */
    RGB_DATA_HOLD("rgb.data-hold", TIME),
    /** The I2C clock. */
    I2C_CLOCK("i2c.clock", FREQUENCY),
    /** SCL's low time. */
    I2C_LOW("i2c.low", TIME),
    /** SCL's high time. */
    I2C_HIGH("i2c.high", TIME),
    /** From a START to SCL falling. */
    I2C_START_HOLD("i2c.start-hold", TIME),
    /** From SCL rising to a repeated START. */
    I2C_START_SETUP("i2c.start-setup", TIME),
    /** From SCL falling to the next change of SDA. */
    I2C_DATA_HOLD("i2c.data-hold", TIME),
    /** From a change of SDA to SCL rising. */
    I2C_DATA_SETUP("i2c.data-setup", TIME),
    /** From SCL rising to a STOP. */
    I2C_STOP_SETUP("i2c.stop-setup", TIME),
    /** From a STOP to the next START. */
    I2C_BUS_FREE("i2c.bus-free", TIME),
    /** The width of spikes that the chip ignores. */
    I2C_SPIKE("i2c.spike", TIME),
    /** How long a signal takes to rise. */
    RISE_TIME("rise-time", TIME),
    /** How long a signal takes to fall. */
    FALL_TIME("fall-time", TIME),
    /** The voltage of the supply that the row's symbol names. */
    SUPPLY_VOLTAGE("supply.voltage", VOLTAGE),
    /** The current that a supply must deliver. */
    SUPPLY_CURRENT("supply.current", CURRENT),
    /** The power that the module draws. */
    SUPPLY_POWER("supply.power", POWER),
    /** How long the supply takes to come up. */
    SUPPLY_RISE_TIME("supply.rise-time", TIME),
    /** The voltage that an input takes as low. */
    INPUT_LOW("input.low", VOLTAGE),
    /** The voltage that an input takes as high. */
    INPUT_HIGH("input.high", VOLTAGE),
    /** The voltage across the backlight's LEDs. */
    BACKLIGHT_VOLTAGE("backlight.voltage", VOLTAGE),
    /** The current through the backlight's LEDs. */
    BACKLIGHT_CURRENT("backlight.current", CURRENT),
    /** The power that the backlight draws. */
    BACKLIGHT_POWER("backlight.power", POWER),
    /** The time until the backlight has dimmed to half. */
    BACKLIGHT_LIFE("backlight.life", TIME),
    /** The frequency of the backlight's PWM. */
    BACKLIGHT_PWM_FREQUENCY("backlight.pwm-frequency", FREQUENCY),
    /** The duty of the backlight's PWM. */
    BACKLIGHT_PWM_DUTY("backlight.pwm-duty", RATIO),
    /** The temperature in use. */
    TEMPERATURE_OPERATING("temperature.operating", TEMPERATURE),
    /** The temperature in storage. */
    TEMPERATURE_STORAGE("temperature.storage", TEMPERATURE),
    /** The pause that a host must leave before a command. */
    WAIT("wait", TIME),
    /** Something that no checker measures, such as a row without {@code is}. */
    OTHER("other", Dimension.values());

    private final String id;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Dimension> dimensions;

    Measure(String id, Dimension... dimensions) {
        this.id = id;
        this.dimensions = List.of(dimensions);
    }

    /** {@return the dimensions in which a datasheet may state it} */
    public List<Dimension> dimensions() {
        return dimensions;
    }

    /** {@return whether it concerns the pixel clock, the syncs or the data of a video signal} */
    public boolean isVideo() {
        return compareTo(PIXEL_CLOCK) >= 0 && compareTo(RGB_DATA_HOLD) <= 0;
    }

    /** {@return the name that specs use, such as {@code h.period}} */
    @Override
    public String toString() {
        return id;
    }
}
