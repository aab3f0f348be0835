package dev.panelgen.capture.decode;

import java.util.List;

/** The lines that decoders know. Each has a bit in a word of levels. */
public enum Signal {
    SCK(0, "SCLK", "SPICLK", "SPISCK", "SPICLOCK"),
    MOSI(1, "SDI", "DIN", "COPI", "PICO", "IO0", "SPIMOSI"),
    MISO(2, "SDO", "DOUT", "CIPO", "POCI", "IO1", "SPIMISO"),
    IO2(3),
    IO3(4),
    CS(5, "SS", "CE", "SSEL", "SPICS", "ENABLE"),
    DC(6, "RS", "A0", "CD"),
    RESET(7, "RES", "RST", "GRB"),
    PD_N(8, "PD"),
    TOUCH_RESET(9, "CRST", "TPRST", "TPRESET", "CTPRST", "CTPRESET", "TOUCHRST"),
    WR(10),
    RD(11),
    SCL(12, "I2CSCL"),
    SDA(13, "I2CSDA"),
    DCLK(14, "PCLK", "DOTCLK", "PIXCLK"),
    HSYNC(15, "HS"),
    VSYNC(16, "VS"),
    DE(17, "DEN");

    /** The data lines D0 to D23 take the bits from here on. */
    public static final int FIRST_DATA_BIT = 32;

    public static final int DATA_LINES = 24;

    public final long bit;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> aliases;

    Signal(int index, String... aliases) {
        bit = 1L << index;
        this.aliases = List.of(aliases);
    }

    /** The bits of that many data lines, from D0. */
    public static long data(int lines) {
        return ((1L << lines) - 1) << FIRST_DATA_BIT;
    }

    /** Its other names, in capitals and without punctuation. */
    public List<String> aliases() {
        return aliases;
    }
}
