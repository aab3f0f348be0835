package dev.panelgen.emit.java;

import com.palantir.javapoet.CodeBlock;
import dev.panelgen.display.Size;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.timing.Source;
import dev.panelgen.timing.rules.BusRates;
import dev.panelgen.units.Frequency;
import java.time.Duration;
import java.util.Locale;

/** Values as a person would write them, in Java and in prose. */
public final class Literals {
    private Literals() {}

    /** {@return a number in hex, as a {@code long} where an {@code int} is too small} */
    public static String hex(long value) {
        return Hex.of(value) + suffix(value);
    }

    /** {@return a number in decimal, as a {@code long} where an {@code int} is too small} */
    public static String decimal(long value) {
        return value + suffix(value);
    }

    /** {@return an enum's constant} */
    public static CodeBlock constant(Enum<?> value) {
        return CodeBlock.of("$T.$L", value.getDeclaringClass(), value.name());
    }

    /** {@return a time, in milliseconds where it is a whole number of them} */
    public static CodeBlock duration(Duration time) {
        return time.toNanos() % 1_000_000 == 0
                ? CodeBlock.of("$T.ofMillis($L)", Duration.class, grouped(time.toMillis()))
                : CodeBlock.of("$T.ofNanos($L)", Duration.class, grouped(time.toNanos()));
    }

    /** {@return a clock, in megahertz where it is a whole number of them} */
    public static CodeBlock frequency(Frequency clock) {
        return clock.hertz() % 1_000_000 == 0
                ? CodeBlock.of("$T.ofMegahertz($L)", Frequency.class, grouped(clock.hertz() / 1_000_000))
                : CodeBlock.of("$T.ofHertz($L)", Frequency.class, grouped(clock.hertz()));
    }

    /** {@return a size} */
    public static CodeBlock size(Size size) {
        return CodeBlock.of("new $T($L, $L)", Size.class, size.width(), size.height());
    }

    /** {@return a source} */
    public static CodeBlock source(Source source) {
        return CodeBlock.of("new $T($S, $S)", Source.class, source.document(), source.section());
    }

    /** {@return a time in prose, in the largest unit of which it is a whole number} */
    public static String describe(Duration time) {
        long nanos = time.toNanos();
        return nanos % 1_000_000 == 0
                ? nanos / 1_000_000 + " ms"
                : nanos % 1_000 == 0 ? nanos / 1_000 + " us" : nanos + " ns";
    }

    /** {@return a highest clock in prose, rounded down where it is the endless reciprocal of a period} */
    public static String describe(Frequency most) {
        return BusRates.describe(most);
    }

    private static String grouped(long value) {
        return value < 10_000
                ? Long.toString(value)
                : String.format(Locale.ROOT, "%,d", value).replace(',', '_') + suffix(value);
    }

    private static String suffix(long value) {
        return value > Integer.MAX_VALUE ? "L" : "";
    }
}
