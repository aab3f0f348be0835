package dev.panelgen.emit.html;

import dev.panelgen.emit.html.Diagram.Span;
import dev.panelgen.spec.model.Row;
import java.util.ArrayList;
import java.util.List;

/** A dimension arrow, with a row's symbol and values as its label. */
record Arrow(Span span, String symbol, String values) {
    private static final int LONGEST_SYMBOL = 24;
    private static final int GAP = 4;

    static Arrow of(Span span, Row row) {
        String symbol = row.symbol();
        if (symbol.codePointCount(0, symbol.length()) > LONGEST_SYMBOL) {
            symbol = symbol.substring(0, symbol.offsetByCodePoints(0, LONGEST_SYMBOL - 1)) + "\u2026";
        }
        return new Arrow(span, symbol, values(row) + (row.assumption().isEmpty() ? "" : ", assumed"));
    }

    /** A row's cells in short, such as {@code 8-12 MHz, typ 9}. */
    static String values(Row row) {
        String unit = " " + row.unit().symbol();
        List<String> parts = new ArrayList<>();
        if (row.min().isPresent() && row.max().isPresent()) {
            parts.add(row.min().get() + "\u2013" + row.max().get() + unit);
        } else {
            row.min().ifPresent(min -> parts.add("\u2265 " + min + unit));
            row.max().ifPresent(max -> parts.add("\u2264 " + max + unit));
        }
        row.typ().ifPresent(typ -> parts.add(parts.isEmpty() ? typ + unit : "typ " + typ));
        return String.join(", ", parts);
    }

    /** No font is at hand, so this counts cells of a monospaced one. The label is then fitted to that width. */
    int labelWidth() {
        int cells = (symbol + " " + values)
                .codePoints()
                .map(c -> c >= 0x2E80 ? 2 : 1)
                .sum();
        return Math.min(cells * 20 / 3, Diagram.RIGHT - Diagram.LEFT);
    }

    int labelLeft() {
        int centred = (span.from().x() + span.to().x() - labelWidth()) / 2;
        return Math.max(Diagram.LEFT, Math.min(centred, Diagram.RIGHT - labelWidth()));
    }

    /** Whether the two cannot stand at one height. Arrows may meet tip to tip; labels need a gap. */
    boolean collidesWith(Arrow other) {
        return left() < other.right() && other.left() < right();
    }

    private int left() {
        return Math.min(span.from().x(), labelLeft() - GAP);
    }

    private int right() {
        return Math.max(span.to().x(), labelLeft() + labelWidth() + GAP);
    }
}
