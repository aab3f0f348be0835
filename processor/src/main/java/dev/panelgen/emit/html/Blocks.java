package dev.panelgen.emit.html;

import static dev.panelgen.emit.html.Html.ifAny;
import static dev.panelgen.emit.html.Html.tag;

import dev.panelgen.spec.model.Fact;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.timing.Source;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The small pieces that all sections share. */
final class Blocks {
    private Blocks() {}

    static Html code(Object text) {
        return ifAny("code", text);
    }

    static Html hex(long value) {
        return code(Hex.of(value));
    }

    static Html bytes(List<Integer> bytes) {
        return ifAny("code.bytes", bytes.stream().map(Hex::of).collect(Collectors.joining(" ")));
    }

    static Html source(Source source) {
        return tag("p.source", source);
    }

    static Html note(String text) {
        return ifAny("p.note", text);
    }

    static Html list(List<String> items) {
        return ifAny("ul", items.stream().map(item -> tag("li", item)));
    }

    /** A mark and its reason; nothing where there is no reason. */
    static Html assumed(String why) {
        return why.isEmpty() ? Html.NOTHING : tag("p.note", tag("mark", "assumed"), " ", why);
    }

    static <T> Html fact(Fact<T> fact, Function<T, String> describe) {
        return Html.all(
                describe.apply(fact.value()), fact.isAssumed() ? assumed(fact.assumption()) : source(fact.source()));
    }

    /** A line of a definition list; nothing where there is no value. */
    static Html entry(String term, Object... value) {
        Html definition = ifAny("dd", value);
        return definition.isEmpty() ? definition : Html.all(tag("dt", term), definition);
    }

    /** A heading and what is under it; nothing where that is empty. */
    static Html titled(String title, Object... content) {
        Html body = Html.all(content);
        return body.isEmpty() ? body : Html.all(tag("h3", title), body);
    }

    /** Content that opens on a click. */
    static Html folded(Object summary, Object... content) {
        return tag("details", tag("summary", summary), tag("div", content));
    }

    /** A constant in plain words: {@code ACTIVE_LOW} gives "active low". */
    static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    static String commas(Collection<?> items) {
        return items.stream().map(Object::toString).collect(Collectors.joining(", "));
    }
}
