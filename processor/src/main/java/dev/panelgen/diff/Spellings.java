package dev.panelgen.diff;

import dev.panelgen.display.Size;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.spec.model.EveArgument;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.Heading;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.Pin;
import dev.panelgen.spec.model.TouchField;
import dev.panelgen.spec.model.TouchSequence;
import dev.panelgen.timing.CommandWait;
import dev.panelgen.units.Frequency;
import dev.panelgen.units.Rational;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One spelling for each plain value and name of the model, so that equal things read alike. */
final class Spellings {
    private static final Pattern IN_HEX = Pattern.compile(
            "(opcode|code|address|register|word|mask|reset|fixed|start|after|before|bits|parameter|pixel formats .*)$");

    /** Lists whose order says nothing. */
    private static final Set<String> SETS = Set.of("allowed", "invalid");

    private Spellings() {}

    /** Returns a value as text; nothing if it has parts that are compared one by one. */
    static Optional<String> of(String name, Object value) {
        if (value instanceof List<?> list) {
            return list(name, list);
        } else if (value instanceof Integer || value instanceof Long) {
            long number = ((Number) value).longValue();
            return Optional.of(IN_HEX.matcher(name).find() ? Hex.of(number) : Long.toString(number));
        } else if (value instanceof Boolean flag) {
            return Optional.of(flag ? "yes" : "no");
        } else if (value instanceof Duration time) {
            return Optional.of(Literals.describe(time));
        } else if (value instanceof Enum<?> constant && !(value instanceof Pin.Direction)) {
            return Optional.of(constant.toString().toLowerCase(Locale.ROOT).replace('_', '-'));
        } else if (value instanceof TouchField.Piece piece) {
            return Optional.of(piece.at() + "[" + bits(piece.high(), piece.low()) + "]");
        }
        boolean readsWell = value instanceof Size || value instanceof Frequency || value instanceof Rational;
        boolean hasParts = value instanceof Record
                || value instanceof Optional
                || value instanceof OptionalInt
                || value instanceof Map;
        return hasParts && !readsWell ? Optional.empty() : Optional.of(value.toString());
    }

    private static Optional<String> list(String name, List<?> list) {
        Stream<String> items = list.stream().flatMap(item -> of(name, item).stream());
        if (list.stream().allMatch(Integer.class::isInstance)) {
            Stream<Integer> numbers = list.stream().map(Integer.class::cast);
            return Optional.of(bytes((SETS.contains(name) ? numbers.sorted() : numbers).toList()));
        } else if (list.get(0) instanceof Enum) {
            return Optional.of(items.sorted().collect(Collectors.joining(", ")));
        } else if (list.get(0) instanceof TouchField.Piece) {
            return Optional.of(items.collect(Collectors.joining(" ")));
        }
        return Optional.empty();
    }

    static String bytes(List<Integer> bytes) {
        return bytes.stream().map(Hex::of).collect(Collectors.joining(" "));
    }

    static String bits(int high, int low) {
        return high == low ? Integer.toString(high) : high + ":" + low;
    }

    /** Returns what tells an item from the others in its list; empty if nothing does. */
    static String nameOf(Object item) {
        if (item instanceof EveArgument argument) {
            return argument.name();
        } else if (item instanceof CommandWait wait) {
            return wait.limit().symbol();
        } else if (item instanceof TouchSequence sequence) {
            return of("", sequence.kind()).orElseThrow();
        } else if (item instanceof EveController.SystemClock clock) {
            return clock.frequency().toString();
        } else if (item instanceof EveController.DriverValue value) {
            return of("", value.role()).orElseThrow();
        }
        return Stream.of(item.getClass().getRecordComponents())
                .filter(component -> Set.of("name", "symbol", "heading").contains(component.getName()))
                .map(component -> read(component, item))
                .map(name -> name instanceof Heading heading ? heading.name() : name.toString())
                .findFirst()
                .orElse("");
    }

    static Object read(RecordComponent component, Object record) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read " + component, e);
        }
    }

    /** Turns {@code resetValue} into "reset value". */
    static String words(String camelCase) {
        return camelCase.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }

    static String singular(String plural) {
        return plural.endsWith("s") ? plural.substring(0, plural.length() - 1) : plural;
    }
}
