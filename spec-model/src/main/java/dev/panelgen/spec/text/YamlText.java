package dev.panelgen.spec.text;

import java.time.Duration;

/** Values as they are written into a spec. */
public final class YamlText {
    private YamlText() {}

    /** {@return a name or a path, in quotes only where YAML needs them} */
    public static String scalar(String text) {
        return text.matches("[\\w./][\\w./-]*") && !text.equalsIgnoreCase("null") ? text : quoted(text);
    }

    /** {@return one line of text in double quotes} */
    public static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cc}", " ") + '"';
    }

    /** {@return a wait in milliseconds, or else in microseconds, rounded up} */
    public static String duration(Duration wait) {
        Duration rounded = wait.plusNanos(999);
        long micros = rounded.toSeconds() * 1_000_000 + rounded.toNanosPart() / 1_000;
        return micros % 1_000 == 0 ? micros / 1_000 + " ms" : micros + " us";
    }
}
