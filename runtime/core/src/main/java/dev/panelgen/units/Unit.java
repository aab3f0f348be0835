package dev.panelgen.units;

/** The units that display datasheets print. */
public enum Unit {
    /** Picoseconds. */
    PICOSECONDS("ps", Dimension.TIME, 1, 1_000_000_000_000L),
    /** Nanoseconds. */
    NANOSECONDS("ns", Dimension.TIME, 1, 1_000_000_000),
    /** Microseconds. */
    MICROSECONDS("us", Dimension.TIME, 1, 1_000_000),
    /** Milliseconds. */
    MILLISECONDS("ms", Dimension.TIME, 1, 1_000),
    /** Seconds. */
    SECONDS("s", Dimension.TIME, 1, 1),
    /** Hours. */
    HOURS("hr", Dimension.TIME, 3_600, 1),
    /** Hertz. */
    HERTZ("Hz", Dimension.FREQUENCY, 1, 1),
    /** Kilohertz. */
    KILOHERTZ("kHz", Dimension.FREQUENCY, 1_000, 1),
    /** Megahertz. */
    MEGAHERTZ("MHz", Dimension.FREQUENCY, 1_000_000, 1),
    /** Millivolts. */
    MILLIVOLTS("mV", Dimension.VOLTAGE, 1, 1_000),
    /** Volts. */
    VOLTS("V", Dimension.VOLTAGE, 1, 1),
    /** Microamperes. */
    MICROAMPERES("uA", Dimension.CURRENT, 1, 1_000_000),
    /** Milliamperes. */
    MILLIAMPERES("mA", Dimension.CURRENT, 1, 1_000),
    /** Amperes. */
    AMPERES("A", Dimension.CURRENT, 1, 1),
    /** Milliwatts. */
    MILLIWATTS("mW", Dimension.POWER, 1, 1_000),
    /** Watts. */
    WATTS("W", Dimension.POWER, 1, 1),
    /** Degrees Celsius. */
    CELSIUS("degC", Dimension.TEMPERATURE, 1, 1),
    /** Hundredths of a whole. */
    PERCENT("%", Dimension.RATIO, 1, 100),
    /** Pixel clocks. */
    PIXEL_CLOCKS("DCLK", Dimension.PIXEL_CLOCKS, 1, 1),
    /** Video lines. */
    LINES("lines", Dimension.LINES, 1, 1);

    private final String symbol;
    private final Dimension dimension;
    private final long numerator;
    private final long denominator;

    Unit(String symbol, Dimension dimension, long numerator, long denominator) {
        this.symbol = symbol;
        this.dimension = dimension;
        this.numerator = numerator;
        this.denominator = denominator;
    }

    /** {@return the unit's spelling in ASCII} */
    public String symbol() {
        return symbol;
    }

    /** {@return what the unit measures} */
    public Dimension dimension() {
        return dimension;
    }

    /** {@return one of this unit, in the base unit of its dimension} */
    public Rational scale() {
        return Rational.of(numerator, denominator);
    }
}
