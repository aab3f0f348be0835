package dev.panelgen.units;

/** The kind of thing that a unit measures. Only quantities of one dimension can be compared. */
public enum Dimension {
    /** Based on the second. */
    TIME,
    /** Based on the hertz. */
    FREQUENCY,
    /** Based on the volt. */
    VOLTAGE,
    /** Based on the ampere. */
    CURRENT,
    /** Based on the watt. */
    POWER,
    /** Based on the degree Celsius. */
    TEMPERATURE,
    /** A share of a whole. */
    RATIO,
    /** A count of pixel clocks. */
    PIXEL_CLOCKS,
    /** A count of video lines. */
    LINES
}
