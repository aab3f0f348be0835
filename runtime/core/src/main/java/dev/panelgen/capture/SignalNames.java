package dev.panelgen.capture;

import dev.panelgen.capture.decode.Signal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells which signal a name stands for, whatever its case, its punctuation and its mark of an active-low line. */
final class SignalNames {
    static final String KNOWN = Arrays.stream(Signal.values()).map(Signal::name).collect(Collectors.joining(", "))
            + ", D0 to D23, and D for a whole vector";

    /** Matches of a lower rank win. */
    static final int RANKS = 3;

    private static final Pattern DATA = Pattern.compile("(D|DB|DATA|R|G|B)(\\d{1,2})");
    private static final Pattern PREFIX = Pattern.compile("^(LCD|TFT)");
    private static final Map<String, Signal> ALIASES = new HashMap<>();

    static {
        for (Signal signal : Signal.values()) {
            ALIASES.put(plain(signal.name()), signal);
            signal.aliases().forEach(alias -> ALIASES.put(alias, signal));
        }
    }

    record Match(long bit, int rank) {}

    private SignalNames() {}

    /** Names that differ by bus, such as CLK, match only once the bus is known. */
    static @Nullable Match match(String name, @Nullable CapturedBus bus) {
        String plain = PREFIX.matcher(plain(name)).replaceFirst("");
        Signal borrowed = bus == null ? null : borrowed(plain, bus);
        if (borrowed != null) {
            return new Match(borrowed.bit, 2);
        }
        Matcher data = DATA.matcher(plain);
        if (data.matches()) {
            int colour = "BGR".indexOf(data.group(1));
            int index = Integer.parseInt(data.group(2));
            boolean exists = colour < 0 ? index < Signal.DATA_LINES : index < 8 && bus == CapturedBus.RGB;
            // Analysers call their spare channels D0 and so on, so any other name for a data line wins.
            int rank = data.group(1).equals("D") ? 1 : 0;
            return exists ? new Match(dataBit(8 * Math.max(0, colour) + index), rank) : null;
        }
        for (String stem : new String[] {plain, plain.replaceFirst("[NXB]$", ""), plain.replaceFirst("^N", "")}) {
            Signal signal = ALIASES.get(stem);
            if (signal != null) {
                return new Match(signal.bit, plain(signal.name()).equals(plain) ? 0 : 1);
            }
        }
        return null;
    }

    static long dataBit(int index) {
        return 1L << (Signal.FIRST_DATA_BIT + index);
    }

    static String nameOf(long bit) {
        return Arrays.stream(Signal.values())
                .filter(signal -> signal.bit == bit)
                .map(Signal::name)
                .findFirst()
                .orElse("D" + (Long.numberOfTrailingZeros(bit) - Signal.FIRST_DATA_BIT));
    }

    static String plain(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
    }

    private static @Nullable Signal borrowed(String plain, CapturedBus bus) {
        boolean clock = plain.equals("CLK") || plain.equals("CLOCK");
        return switch (bus) {
            // Display modules often print the names of I2C beside their SPI pins.
            case SPI ->
                clock || plain.equals("SCL")
                        ? Signal.SCK
                        : plain.equals("SDA") || plain.equals("DATA") ? Signal.MOSI : null;
            case I2C ->
                clock || plain.equals("SCK") || plain.equals("SCLK")
                        ? Signal.SCL
                        : plain.equals("DATA") ? Signal.SDA : null;
            case RGB -> clock ? Signal.DCLK : plain.equals("ENABLE") ? Signal.DE : null;
            case PARALLEL -> null;
        };
    }
}
