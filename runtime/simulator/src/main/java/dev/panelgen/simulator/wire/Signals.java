package dev.panelgen.simulator.wire;

import java.util.List;
import java.util.stream.IntStream;

/** The names of lines in a waveform. */
public final class Signals {
    public static final String DC = "DC";
    public static final String RESET = "RESET";
    public static final String PD_N = "PD_N";
    public static final String BACKLIGHT = "BACKLIGHT";

    static final String CS = "CS";
    static final String SCK = "SCK";
    static final String MOSI = "MOSI";
    static final String MISO = "MISO";
    static final String SCL = "SCL";
    static final String SDA = "SDA";
    static final String WR = "WR";
    static final String RD = "RD";

    /** From the lowest bit up. */
    static final List<String> SPI_LANES = List.of(MOSI, MISO, "IO2", "IO3");

    private Signals() {}

    static List<String> dataLines(int width) {
        return IntStream.range(0, width).mapToObj(bit -> "D" + bit).toList();
    }
}
