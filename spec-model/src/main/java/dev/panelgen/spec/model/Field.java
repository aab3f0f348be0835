package dev.panelgen.spec.model;

import dev.panelgen.spec.diagnostic.Position;
import java.util.List;
import java.util.Optional;

/**
 * Some bits of a parameter or register.
 *
 * @param name as printed
 * @param title what it does
 * @param high its highest bit
 * @param low its lowest bit
 * @param values its named values; if there are any, all others are reserved
 * @param min the least documented value
 * @param max the greatest documented value
 * @param role what a driver uses it for
 * @param position where it stands
 */
public record Field(
        String name,
        String title,
        int high,
        int low,
        List<NamedValue> values,
        long min,
        long max,
        Optional<Role> role,
        Position position) {
    /** {@return its number of bits} */
    public int width() {
        return high - low + 1;
    }

    /** {@return its bits, in place} */
    public long mask() {
        return ((1L << width()) - 1) << low;
    }

    /** {@return its value in a word} */
    public long extract(long word) {
        return (word & mask()) >>> low;
    }

    /** {@return the name of a value, if it has one} */
    public Optional<String> nameOf(long value) {
        return values.stream()
                .filter(named -> named.value() == value)
                .map(NamedValue::name)
                .findFirst();
    }

    /** {@return whether the datasheet gives that value a meaning} */
    public boolean documents(long value) {
        return values.isEmpty() ? value >= min && value <= max : nameOf(value).isPresent();
    }

    /** The fields that a driver, or a check, must be able to find. */
    public enum Role {
        /** MX in the address mode. */
        MIRROR_X,
        /** MY in the address mode. */
        MIRROR_Y,
        /** MV in the address mode. */
        EXCHANGE,
        /** ML in the address mode. */
        REFRESH_UPWARDS,
        /** BGR in the address mode. */
        BGR,
        /** The bits of the pixel format that count on SPI and 8080 buses. */
        PIXEL_FORMAT,
        /** A bit that turns the picture into its negative when it leaves its reset value. */
        POLARITY,
        /** Bits that change how pixels are taken in, and that drawing needs at their reset value. */
        KEEP_RESET
    }
}
