package dev.panelgen.spec.part;

import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.text.Typography;
import java.util.regex.Pattern;

/**
 * A run of pins or bits.
 *
 * @param first the number that is written first
 * @param last the other end, which may be the lower one
 */
public record Span(int first, int last) {
    private static final Pattern BRACKETS = Pattern.compile("^\\[|]$");
    private static final Pattern BETWEEN_ENDS = Pattern.compile("(?<=\\w) *(?:[\\p{Pd}~:]|\\.\\.) *");

    /**
     * {@return the run in a text such as {@code 7}, {@code 14-29}, {@code 14~29} or {@code [6:4]}}
     *
     * @throws dev.panelgen.spec.text.BadValue if an end is no number, or out of bounds
     */
    public static Span parse(String text, int least, int most) {
        String[] ends =
                BETWEEN_ENDS.split(BRACKETS.matcher(Typography.plain(text)).replaceAll(""), 2);
        return new Span(
                (int) Shapes.within(ends[0], least, most), (int) Shapes.within(ends[ends.length - 1], least, most));
    }

    /** {@return the greater end} */
    public int high() {
        return Math.max(first, last);
    }

    /** {@return the lesser end} */
    public int low() {
        return Math.min(first, last);
    }

    /** {@return how many numbers it holds} */
    public int count() {
        return high() - low() + 1;
    }

    /** {@return the number that many steps from the first, towards the last} */
    public int at(int index) {
        return first <= last ? first + index : first - index;
    }
}
