package dev.panelgen.emit.html;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A piece of HTML or SVG. Whatever goes into one is escaped as text unless it is itself such a piece, so no caller can
 * forget to escape what a spec says.
 */
final class Html {
    static final Html NOTHING = new Html("");

    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    /** The parts one after another. Collections, streams and optionals stand for what they hold. */
    static Html all(Object... parts) {
        return new Html(Arrays.stream(parts).map(Html::markupOf).collect(Collectors.joining()));
    }

    /** An element. After a dot come its classes, as in {@code p.note}. */
    static Html tag(String name, Object... content) {
        return open(name).of(content);
    }

    /** An element that is still to be given attributes. */
    static Element open(String name) {
        int dot = name.indexOf('.');
        return dot < 0
                ? new Element(name, "")
                : new Element(name.substring(0, dot), "")
                        .with("class", name.substring(dot + 1).replace('.', ' '));
    }

    /** Like {@link #tag}, but nothing at all if there is no content. */
    static Html ifAny(String name, Object... content) {
        Html inside = all(content);
        return inside.isEmpty() ? NOTHING : tag(name, inside);
    }

    boolean isEmpty() {
        return markup.isEmpty();
    }

    @Override
    public String toString() {
        return markup;
    }

    private static String markupOf(Object part) {
        if (part instanceof Html html) {
            return html.markup;
        }
        if (part instanceof Stream<?> parts) {
            return parts.map(Html::markupOf).collect(Collectors.joining());
        }
        if (part instanceof Collection<?> parts) {
            return markupOf(parts.stream());
        }
        return part instanceof Optional<?> maybe ? markupOf(maybe.stream()) : escape(part.toString());
    }

    private static String escape(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\'' -> safe.append("&#39;");
                default -> safe.appendCodePoint(isUnprintable(c) ? ' ' : c);
            }
        });
        return safe.toString();
    }

    private static boolean isUnprintable(int c) {
        return Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE;
    }

    /** An element's name and attributes. */
    record Element(String name, String attributes) {
        Element with(String attribute, Object value) {
            return new Element(name, attributes + " " + attribute + "=\"" + escape(value.toString()) + "\"");
        }

        Html of(Object... content) {
            // A line for each block keeps the diff of a committed page small.
            String end = switch (name) {
                case "tr", "p", "li", "div", "dd", "h1", "h2", "h3", "h4", "summary", "g", "section" -> "\n";
                default -> "";
            };
            return new Html("<" + name + attributes + ">" + all(content).markup + "</" + name + ">" + end);
        }
    }
}
