package dev.panelgen.emit.java;

import com.palantir.javapoet.CodeBlock;
import dev.panelgen.timing.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A Javadoc comment, wrapped to a readable width. It takes HTML: a spec's text goes through {@link Prose} first. */
public final class Doc {
    private static final int WIDTH = 100;

    /** A unit stays on the line of its number, and so does the word "section". */
    private static final Pattern BREAK = Pattern.compile(" (?<!\\bsection ) *(?!(?:[kM]?Hz|[mun]s)\\b)");

    private final List<String> blocks = new ArrayList<>();
    private final StringBuilder parameters = new StringBuilder();
    private final StringBuilder result = new StringBuilder();
    private final StringBuilder exceptions = new StringBuilder();

    private Doc() {}

    /** {@return a comment that starts with that paragraph} */
    public static Doc of(String summary) {
        Doc doc = new Doc();
        doc.blocks.add(wrap(summary, "", ""));
        return doc;
    }

    /** {@return a source, in brackets, to follow the number that it gives} */
    public static String cite(Source source) {
        return "(" + Prose.javadoc(source.toString()) + ")";
    }

    /** {@return this comment, with one more paragraph unless that is empty} */
    public Doc paragraph(String html) {
        if (!html.isBlank()) {
            blocks.add(wrap("<p>" + html.strip(), "", ""));
        }
        return this;
    }

    /** {@return this comment, with a list unless that is empty} */
    public Doc list(List<String> items) {
        if (!items.isEmpty()) {
            StringBuilder list = new StringBuilder("<ul>\n");
            items.forEach(item -> list.append(wrap("<li>" + item, "  ", "      ")));
            blocks.add(list + "</ul>\n");
        }
        return this;
    }

    /** {@return this comment of a class, with a list under a heading unless the list is empty} */
    Doc section(String heading, List<String> items) {
        if (!items.isEmpty()) {
            blocks.add("<h2>" + heading + "</h2>\n");
        }
        return list(items);
    }

    /** {@return this comment, with lines of code} */
    public Doc example(String... lines) {
        blocks.add("<pre>{@code\n" + String.join("\n", lines) + "\n}</pre>\n");
        return this;
    }

    /** {@return this comment, describing a parameter} */
    public Doc param(String name, String html) {
        return tag(parameters, "@param " + name + " " + html);
    }

    /** {@return this comment, describing the result} */
    public Doc returns(String html) {
        return tag(result, "@return " + html);
    }

    /** {@return this comment, describing an exception} */
    public Doc throwsIf(Class<? extends RuntimeException> type, String html) {
        String name = type.getPackageName().equals("java.lang") ? type.getSimpleName() : type.getName();
        return tag(exceptions, "@throws " + name + " if " + html);
    }

    /** {@return the comment, in which JavaPoet sees no placeholder} */
    public CodeBlock build() {
        String tags = parameters.toString() + result + exceptions;
        return CodeBlock.of("$L", String.join("\n", blocks) + (tags.isEmpty() ? "" : "\n" + tags));
    }

    private Doc tag(StringBuilder tags, String text) {
        tags.append(wrap(text, "", "    "));
        return this;
    }

    private static String wrap(String text, String firstIndent, String indent) {
        return wrap(text, firstIndent, indent, WIDTH);
    }

    static String wrap(String text, String firstIndent, String indent, int width) {
        if (firstIndent.length() + text.length() < width && !text.contains("  ")) {
            return firstIndent + text.strip() + "\n";
        }
        StringBuilder out = new StringBuilder(firstIndent);
        int lineStart = 0;
        String gap = "";
        for (String word : BREAK.split(text.strip(), -1)) {
            if (!gap.isEmpty() && out.length() - lineStart + word.length() >= width) {
                lineStart = out.append('\n').length();
                gap = indent;
            }
            out.append(gap).append(word);
            gap = " ";
        }
        return out.append('\n').toString();
    }
}
