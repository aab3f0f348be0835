package dev.panelgen.spec.model;

import java.util.Locale;

/** Numbers as datasheets and specs write them. */
public final class Hex {
    private Hex() {}

    /** {@return the number with {@code 0x} and an even count of upper-case digits} */
    public static String of(long value) {
        String digits = Long.toHexString(value).toUpperCase(Locale.ROOT);
        return (digits.length() % 2 == 0 ? "0x" : "0x0") + digits;
    }
}
