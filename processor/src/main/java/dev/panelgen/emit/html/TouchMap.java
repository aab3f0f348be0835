package dev.panelgen.emit.html;

import static dev.panelgen.emit.html.Html.open;
import static dev.panelgen.emit.html.Html.tag;

import dev.panelgen.spec.model.TouchField;
import dev.panelgen.spec.model.TouchLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A touch report as a table of bytes and bits. Of the repeated record it shows the first. */
final class TouchMap {
    /** By offset, what each of a byte's bits holds; an empty text where it holds nothing. */
    private final Map<Integer, List<String>> bytes = new TreeMap<>();

    private TouchMap() {}

    static Html of(TouchLayout report, int points) {
        TouchMap map = new TouchMap();
        TouchLayout.Point point = report.point();
        IntStream.range(point.at(), point.at() + point.size()).forEach(map::bitsAt);
        report.header().forEach(field -> map.place(field, 0));
        point.fields().forEach(field -> map.place(field, point.at()));
        report.checksum().ifPresent(sum -> Collections.fill(map.bitsAt(sum.at()), "checksum"));
        Html head = tag("tr", tag("th", "Byte"), IntStream.range(0, 8).mapToObj(bit -> tag("th", 7 - bit)));
        return Html.all(
                tag(
                        "table.map",
                        tag("thead", head),
                        tag(
                                "tbody",
                                map.bytes.entrySet().stream().map(each -> row(each.getKey(), each.getValue(), point)))),
                Blocks.note("The marked bytes, " + point.at() + " to " + (point.at() + point.size() - 1)
                        + ", are the first point's record."
                        + (points > 1
                                ? " Another follows every " + point.size() + " bytes, " + points + " in all."
                                : "")));
    }

    private List<String> bitsAt(int offset) {
        return bytes.computeIfAbsent(offset, unused -> new ArrayList<>(Collections.nCopies(8, "")));
    }

    private void place(TouchField field, int start) {
        int high = field.width() - 1;
        for (TouchField.Piece piece : field.pieces()) {
            String label = field.pieces().size() == 1
                    ? field.name()
                    : field.name() + "[" + BitFields.range(high, high - piece.width() + 1) + "]";
            List<String> bits = bitsAt(start + piece.at());
            for (int bit = piece.low(); bit <= piece.high(); bit++) {
                bits.set(bit, bits.get(bit).isEmpty() ? label : bits.get(bit) + ", " + label);
            }
            high -= piece.width();
        }
    }

    private static Html row(int offset, List<String> bits, TouchLayout.Point point) {
        List<Html> cells = new ArrayList<>();
        int high = 7;
        for (int bit = 7; bit >= 0; bit--) {
            String label = bits.get(bit);
            if (bit == 0 || !bits.get(bit - 1).equals(label)) {
                cells.add(open(label.isEmpty() ? "td.spare" : "td.signal")
                        .with("colspan", high - bit + 1)
                        .of(label));
                high = bit - 1;
            }
        }
        boolean inRecord = offset >= point.at() && offset < point.at() + point.size();
        return tag("tr", tag(inRecord ? "th.strap" : "th", offset), cells);
    }
}
