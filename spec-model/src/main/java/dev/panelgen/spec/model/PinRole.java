package dev.panelgen.spec.model;

/** What a host uses a pin for. */
public enum PinRole {
    /** The controller's or panel's reset or power-down input, active low. */
    RESET("reset"),
    /** The controller's interrupt output. */
    INTERRUPT("interrupt"),
    /** The tearing-effect output. */
    TEARING("tearing"),
    /** A pin tied high or low to choose the interface. */
    STRAP("strap"),
    /** An input that switches or dims the backlight. */
    BACKLIGHT("backlight"),
    /** The SPI clock. */
    SPI_CLOCK("spi.clock"),
    /** SPI chip select. */
    SPI_SELECT("spi.select"),
    /** SPI data into the module. */
    SPI_MOSI("spi.mosi"),
    /** SPI data out of the module. A shared data line has this role and {@code spi.mosi}. */
    SPI_MISO("spi.miso"),
    /** The third lane of quad SPI. */
    SPI_IO2("spi.io2"),
    /** The fourth lane of quad SPI. */
    SPI_IO3("spi.io3"),
    /** Data or command, in 4-wire SPI. */
    SPI_DC("spi.dc"),
    /** 8080 chip select. */
    PARALLEL_SELECT("parallel.select"),
    /** Data or command, on the 8080 bus. */
    PARALLEL_DC("parallel.dc"),
    /** The 8080 write strobe. */
    PARALLEL_WRITE("parallel.write"),
    /** The 8080 read strobe. */
    PARALLEL_READ("parallel.read"),
    /** An 8080 data line. */
    PARALLEL_DATA("parallel.data"),
    /** The pixel clock. */
    RGB_CLOCK("rgb.clock"),
    /** Horizontal sync. */
    RGB_HSYNC("rgb.hsync"),
    /** Vertical sync. */
    RGB_VSYNC("rgb.vsync"),
    /** Data enable. */
    RGB_DE("rgb.de"),
    /** Display on. */
    RGB_DISP("rgb.disp"),
    /** A red data line. */
    RGB_RED("rgb.red"),
    /** A green data line. */
    RGB_GREEN("rgb.green"),
    /** A blue data line. */
    RGB_BLUE("rgb.blue"),
    /** The touch chip's I2C clock. */
    TOUCH_SCL("touch.scl"),
    /** The touch chip's I2C data. */
    TOUCH_SDA("touch.sda"),
    /** The touch chip's reset, active low. */
    TOUCH_RESET("touch.reset"),
    /** The touch chip's interrupt output. */
    TOUCH_INTERRUPT("touch.interrupt"),
    /** The touch chip's wake input, active low. */
    TOUCH_WAKE("touch.wake");

    private final String id;

    PinRole(String id) {
        this.id = id;
    }

    /** {@return whether pins with this role form a bus, in which each has a bit} */
    public boolean isDataBus() {
        return this == PARALLEL_DATA || this == RGB_RED || this == RGB_GREEN || this == RGB_BLUE;
    }

    @Override
    public String toString() {
        return id;
    }
}
