package dev.panelgen.simulator.eve.coprocessor;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A string, and with OPT_FORMAT a word for each of its conversions. */
final class TextTail extends Tail {
    /** Stands for the byte FF, which parts a toggle's labels and is no UTF-8. */
    static final String SEPARATOR = "\uFFFF";

    private final boolean formatted;
    private final List<Integer> values = new ArrayList<>();
    private boolean ended;
    private int valuesWanted;

    TextTail(boolean formatted) {
        this.formatted = formatted;
    }

    @Override
    boolean addByte(int value) {
        if (value != 0) {
            content.write(value);
        }
        return value == 0;
    }

    @Override
    boolean add(int word) {
        if (ended) {
            values.add(word);
        } else if (super.add(word)) {
            ended = true;
            valuesWanted = formatted ? Printf.countArguments(text()) : 0;
        }
        return ended && values.size() == valuesWanted;
    }

    String text() {
        List<String> parts = new ArrayList<>();
        for (String part : content.toString(StandardCharsets.ISO_8859_1).split("\u00FF", -1)) {
            parts.add(new String(part.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8));
        }
        return String.join(SEPARATOR, parts);
    }

    boolean isFormatted() {
        return formatted;
    }

    List<Integer> values() {
        return values;
    }

    @Override
    String describe() {
        StringBuilder line = new StringBuilder("\"");
        text().chars().forEach(c -> {
            if (c == '"' || c == '\\') {
                line.append('\\').append((char) c);
            } else if (c < ' ' || c == SEPARATOR.charAt(0)) {
                line.append(c == '\n' ? "\\n" : String.format(Locale.ROOT, "\\x%02X", c & 255));
            } else {
                line.append((char) c);
            }
        });
        line.append('"');
        values.forEach(value -> line.append(' ').append(value));
        return line.toString();
    }
}
