package dev.panelgen.spec.shape;

import dev.panelgen.spec.Quantities;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Spelling;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.text.BadValue;
import dev.panelgen.spec.text.Numbers;
import dev.panelgen.units.Frequency;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** The shapes from which the format is put together. */
public final class Shapes {
    private static final int LONGEST_LIST = 4_096;
    private static final int LARGEST_TABLE = 1_024;
    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_CITATION = 200;
    private static final int LONGEST_REMARK = 1_000;

    private Shapes() {}

    /** {@return a single value that a function reads, throwing {@link BadValue} where it cannot} */
    public static <T> Shape<T> scalar(String expectation, Function<String, T> parser) {
        return new ScalarShape<>(expectation, List.of(), parser);
    }

    /** {@return any text} */
    public static Shape<String> text() {
        return scalar("text", text -> text);
    }

    /** {@return text that is short enough to be repeated wherever its subject is named} */
    public static Shape<String> name() {
        return shortText("a name", LONGEST_NAME);
    }

    /** {@return a document's title or section, which every number from there cites} */
    public static Shape<String> citation() {
        return shortText("text", LONGEST_CITATION);
    }

    /** {@return prose that is repeated for each pin of a row, each field of a register or each overload of a command} */
    public static Shape<String> remark() {
        return shortText("text", LONGEST_REMARK);
    }

    private static Shape<String> shortText(String expectation, int most) {
        return scalar(expectation, text -> {
            if (text.length() > most) {
                throw new BadValue(
                        Code.TOO_LARGE,
                        "this has " + text.length() + " characters, and the limit is " + most,
                        "shorten it, and put the rest under the spec's 'notes'");
            }
            return text;
        });
    }

    /** {@return {@code true} or {@code false}, and none of YAML's other words for them} */
    public static Shape<Boolean> flag() {
        return choice("truth value", List.of(true, false), Object::toString);
    }

    /** {@return a whole number within bounds} */
    public static Shape<Long> whole(long least, long most) {
        return scalar("a whole number", text -> within(text, least, most));
    }

    /** {@return a whole number within bounds} */
    public static Shape<Integer> integer(int least, int most) {
        return whole(least, most).map(Long::intValue);
    }

    /** {@return a byte} */
    public static Shape<Integer> octet() {
        return integer(0, 0xFF);
    }

    /**
     * {@return the whole number in a text}
     *
     * @throws BadValue if it is none, or out of bounds
     */
    public static long within(String text, long least, long most) {
        long value = Numbers.whole(text);
        if (value < least || value > most) {
            boolean hex = least == 0 && text.matches("(?i)0x.*|.*h");
            throw new BadValue(
                    Code.DOES_NOT_FIT,
                    text + " does not fit here",
                    "use a value from " + least + " to " + (hex ? Hex.of(most) : most));
        }
        return value;
    }

    /** {@return a time with its unit} */
    public static Shape<Duration> duration() {
        return scalar("a time, such as 120 ms", Quantities::parseWait);
    }

    /** {@return a clock with its unit} */
    public static Shape<Frequency> frequency() {
        return scalar("a frequency, such as 72 MHz", Quantities::parseFrequency);
    }

    /** {@return one of an enum's constants, by its {@link #idOf id}} */
    public static <E extends Enum<E>> Shape<E> choice(String what, Class<E> type) {
        return choice(what, Arrays.asList(type.getEnumConstants()), Shapes::idOf);
    }

    /** {@return one of some values, by its name in any case} */
    public static <T> Shape<T> choice(String what, List<T> values, Function<T, String> nameOf) {
        List<String> names = values.stream().map(nameOf).toList();
        return new ScalarShape<>(
                "a name of " + (what.matches("[aeiouI].*") ? "an " : "a ") + what,
                names,
                text -> values.stream()
                        .filter(value -> nameOf.apply(value).equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(() -> new BadValue(
                                Code.UNKNOWN_NAME,
                                "unknown " + what + " '" + text + "'",
                                Spelling.advice(text, names))));
    }

    /** {@return a constant's spelling in a spec: its own {@code toString}, or else its name in lower case with dashes} */
    public static String idOf(Enum<?> constant) {
        return constant.toString().equals(constant.name()) && constant.name().length() > 1
                ? constant.name().toLowerCase(Locale.ROOT).replace('_', '-')
                : constant.toString();
    }

    /** {@return a list that is read whole or not at all} */
    public static <T> Shape<List<T>> list(Shape<T> item) {
        return list(item, LONGEST_LIST);
    }

    private static <T> Shape<List<T>> list(Shape<T> item, int most) {
        return new ListShape<>(item, most)
                .then((items, scope) -> items.value().stream().allMatch(Optional::isPresent)
                        ? Optional.of(
                                items.value().stream().flatMap(Optional::stream).toList())
                        : Optional.empty());
    }

    /** {@return a list whose brackets may be left out around a single item} */
    public static <T> Shape<List<T>> oneOrMore(Shape<T> item) {
        return oneOrMore(item, LONGEST_LIST);
    }

    /** {@return such a list, with a limit of its own to its length} */
    public static <T> Shape<List<T>> oneOrMore(Shape<T> item, int most) {
        return either(item.map(List::of), list(item, most));
    }

    /** {@return a list that may not be empty, because that would be taken for leaving its key out} */
    public static <T> Shape<List<T>> notEmpty(Shape<List<T>> items) {
        return items.then((read, scope) -> read.value().isEmpty()
                ? scope.fail(
                        read.position(),
                        Code.BAD_VALUE,
                        "'" + scope.key().text() + "' lists nothing",
                        "add an item, or remove the key")
                : Optional.of(read.value()));
    }

    /** {@return a list of exactly two items} */
    public static <T> Shape<List<T>> pair(Shape<T> item) {
        return list(item)
                .then((items, scope) -> items.value().size() == 2
                        ? Optional.of(items.value())
                        : scope.fail(
                                items.position(),
                                Code.BAD_VALUE,
                                "'" + scope.key().text() + "' takes two values, but has "
                                        + items.value().size(),
                                "write [across, down], with no comma inside a number"));
    }

    /** {@return a mapping whose keys the author chooses} */
    public static <T> Shape<List<T>> table(String keyName, Shape<T> value) {
        return table(keyName, value, LARGEST_TABLE);
    }

    /** {@return a mapping whose keys the author chooses, with a limit of its own to their number} */
    public static <T> Shape<List<T>> table(String keyName, Shape<T> value, int most) {
        return new TableShape<>(keyName, value, most);
    }

    /** {@return items that together hold no more than so many parts, such as rows or bytes} */
    public static <T> Shape<List<T>> holding(Shape<List<T>> items, ToIntFunction<T> size, int most, String parts) {
        return items.then((read, scope) -> {
            int total = read.value().stream().mapToInt(size).sum();
            return total <= most
                    ? Optional.of(read.value())
                    : scope.fail(
                            scope.key().position(),
                            Code.TOO_LARGE,
                            "'" + scope.key().text() + "' has " + total + " " + parts + " in all, and the limit is "
                                    + most,
                            "remove some of them");
        });
    }

    /** {@return a table's value together with its key, which is read by a shape of its own} */
    public static <K, V> Shape<Keyed<K, V>> keyed(Shape<K> key, Shape<V> value) {
        return new KeyedShape<>(key, value);
    }

    /** {@return whichever of two shapes fits the kind of YAML that is there} */
    public static <T> Shape<T> either(Shape<T> first, Shape<T> second) {
        return new EitherShape<>(first, second);
    }

    /** An entry of a table, with its key read as well. */
    public record Keyed<K, V>(Located<K> key, V value) {}
}
