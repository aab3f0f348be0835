package dev.panelgen.emit.html;

import static dev.panelgen.emit.html.Html.open;
import static dev.panelgen.emit.html.Html.tag;

import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.NamedValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;

/** A word's bits as a strip, and its fields with their values. */
final class BitFields {
    private static final int MOST_VALUES_SHOWN = 12;

    private BitFields() {}

    /** The strip, highest bit first. Bits in no field show their part of {@code fixed}, or else a dash. */
    static Html strip(int width, List<Field> fields, OptionalLong fixed) {
        List<Html> cells = new ArrayList<>();
        int next = width - 1;
        for (Field field : fields.stream()
                .sorted(Comparator.comparingInt(Field::high).reversed())
                .toList()) {
            cells.add(gap(next, field.high() + 1, fixed));
            cells.add(cell("span.signal", field.high(), field.low(), field.name()));
            next = field.low() - 1;
        }
        return tag("div.bits", cells, gap(next, 0, fixed));
    }

    static Html table(List<Field> fields) {
        return table(fields, Function.identity(), BitFields::values);
    }

    static <T> Html table(List<T> items, Function<T, Field> fieldOf, Function<T, Html> values) {
        Grid grid = new Grid("Field", "Bits", "Meaning", "Values");
        for (T item : items) {
            Field field = fieldOf.apply(item);
            grid.row(Blocks.code(field.name()), range(field.high(), field.low()), field.title(), values.apply(item));
        }
        return grid.html();
    }

    static Html values(Field field) {
        if (field.values().isEmpty()) {
            return Html.all(field.min() + " to " + field.max());
        }
        Html named = tag("ul.values", field.values().stream().map(BitFields::value));
        return field.values().size() > MOST_VALUES_SHOWN
                ? Blocks.folded(field.values().size() + " named values", named)
                : named;
    }

    static String range(int high, int low) {
        return high == low ? Integer.toString(high) : high + ":" + low;
    }

    private static Html value(NamedValue named) {
        return tag("li", Blocks.code(named.value()), " ", named.name());
    }

    private static Html gap(int high, int low, OptionalLong fixed) {
        if (high < low) {
            return Html.NOTHING;
        }
        StringBuilder digits = new StringBuilder();
        for (int bit = high; bit >= low && fixed.isPresent(); bit--) {
            digits.append(fixed.getAsLong() >>> bit & 1);
        }
        return cell("span.spare", high, low, fixed.isPresent() ? digits.toString() : "\u2013");
    }

    private static Html cell(String tag, int high, int low, String label) {
        return open(tag).with("style", "flex-grow:" + (high - low + 1)).of(tag("i", range(high, low)), label);
    }
}
