package dev.panelgen.spec.text;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Spelling;
import dev.panelgen.units.Unit;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The spellings of units in datasheets. Case matters only where it tells milli from mega. */
public final class UnitNames {
    private static final Pattern MILLI_FOR_MEGA = Pattern.compile("m(?i:hz)");
    private static final Pattern MEGA_FOR_MILLI = Pattern.compile("M(?i:s|sec|v|a|w)");

    private UnitNames() {}

    /**
     * {@return the unit with that spelling}
     *
     * @throws BadValue if there is none
     */
    public static Unit parse(String text) {
        return find(text)
                .orElseThrow(() ->
                        new BadValue(Code.BAD_UNIT, "unknown unit '" + text + "'", Spelling.advice(text, symbols())));
    }

    /**
     * {@return the unit with that spelling, if there is one}
     *
     * @throws BadValue if its case leaves milli and mega in doubt
     */
    public static Optional<Unit> find(String text) {
        // This spells out the units that East Asian fonts have as one character, and makes both micro signs one.
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('\u03BC', 'u')
                .replace(" ", "");
        if (MILLI_FOR_MEGA.matcher(plain).matches()) {
            throw new BadValue(Code.BAD_UNIT, "'" + text + "' means millihertz", "write MHz for megahertz");
        }
        if (MEGA_FOR_MILLI.matcher(plain).matches()) {
            throw new BadValue(
                    Code.BAD_UNIT,
                    "the capital M of '" + text + "' means mega",
                    "write m" + plain.substring(1) + " for milli");
        }
        if (plain.equals("H")) {
            return Optional.of(Unit.LINES);
        }
        return Arrays.stream(Unit.values())
                .filter(unit -> unit.symbol().equalsIgnoreCase(plain)
                        || otherSpellings(unit).stream().anyMatch(plain::equalsIgnoreCase))
                .findFirst();
    }

    /** {@return the usual spelling of each unit} */
    public static List<String> symbols() {
        return Arrays.stream(Unit.values()).map(Unit::symbol).toList();
    }

    private static List<String> otherSpellings(Unit unit) {
        return switch (unit) {
            case NANOSECONDS -> List.of("nsec");
            case MICROSECONDS -> List.of("usec");
            case MILLISECONDS -> List.of("msec");
            case SECONDS -> List.of("sec");
            case HOURS -> List.of("hrs", "hours");
            case CELSIUS -> List.of("\u00B0C", "oC", "C");
            case VOLTS -> List.of("VDC", "volt", "volts");
            case PIXEL_CLOCKS -> List.of("CLK", "PCLK", "DOTCLK", "clocks");
            case LINES -> List.of("HSYNC", "line");
            default -> List.of();
        };
    }
}
