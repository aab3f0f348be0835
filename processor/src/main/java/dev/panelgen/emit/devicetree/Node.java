package dev.panelgen.emit.devicetree;

import dev.panelgen.emit.java.Prose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A node of device-tree source. Text from a spec enters only as a comment or a string, and is made harmless here. */
final class Node {
    private static final String INDENT = "\t";
    private static final int COMMENT_WIDTH = 84;

    private final String heading;
    private final List<String> properties = new ArrayList<>();
    private final List<Node> children = new ArrayList<>();

    /** Takes what stands before the brace: a name with any label, or a reference to the base tree. */
    Node(String heading) {
        this.heading = heading;
    }

    Node child(String childHeading) {
        Node child = new Node(childHeading);
        children.add(child);
        return child;
    }

    /** Explains the properties that follow. */
    Node comment(String text) {
        if (!properties.isEmpty()) {
            properties.add("");
        }
        List<String> lines = wrap(text, COMMENT_WIDTH);
        properties.addAll(lines.size() == 1 ? List.of("/* " + lines.get(0) + " */") : block(lines));
        return this;
    }

    Node flag(String name, boolean present) {
        if (present) {
            properties.add(name + ";");
        }
        return this;
    }

    Node number(String name, long value) {
        return cells(name, Long.toString(value));
    }

    Node cells(String name, String cells) {
        return value(name, "<" + cells + ">");
    }

    Node strings(String name, String... texts) {
        return value(
                name,
                Arrays.stream(texts)
                        .map(text -> '"' + text.replaceAll("[^A-Za-z0-9,._+-]", "_") + '"')
                        .collect(Collectors.joining(", ")));
    }

    Node value(String name, String source) {
        properties.add(name + " = " + source + ";");
        return this;
    }

    /** Says that the children have a one-cell address and no size, which dtc cannot see in the base tree. */
    Node addressesChildren() {
        return number("#address-cells", 1).number("#size-cells", 0);
    }

    List<String> lines() {
        List<String> body = new ArrayList<>(properties);
        for (Node child : children) {
            if (!body.isEmpty()) {
                body.add("");
            }
            body.addAll(child.lines());
        }
        List<String> lines = new ArrayList<>(List.of(heading + " {"));
        body.forEach(line -> lines.add(line.isEmpty() ? "" : INDENT + line));
        lines.add("};");
        return lines;
    }

    static List<String> block(List<String> lines) {
        List<String> block = new ArrayList<>(List.of("/*"));
        lines.forEach(line -> block.add((" * " + line).stripTrailing()));
        block.add(" */");
        return block;
    }

    /** One line that can neither end a comment nor start one. */
    static String harmless(String text) {
        return Prose.line(text).replace("*/", "* /").replace("/*", "/ *");
    }

    static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        String rest = harmless(text);
        while (rest.length() > width) {
            int space = rest.lastIndexOf(' ', width);
            int end = space > 0 ? space : width;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        lines.add(rest);
        return lines;
    }
}
