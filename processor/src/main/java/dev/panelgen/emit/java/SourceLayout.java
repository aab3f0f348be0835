package dev.panelgen.emit.java;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finishes what JavaPoet prints: a short Javadoc comment takes one line, and a long line is broken. */
final class SourceLayout {
    private static final int WIDTH = 120;
    private static final String CONTINUATION = " ".repeat(8);
    private static final Pattern SHORT_JAVADOC = Pattern.compile("(?m)^( *+)/\\*\\*\n *\\* ([^@\n].*)\n *\\*/$");

    private SourceLayout() {}

    static String of(String source) {
        return SHORT_JAVADOC
                .matcher(source)
                .replaceAll(comment -> {
                    String line = comment.group(1) + "/** " + comment.group(2) + " */";
                    return Matcher.quoteReplacement(line.length() > WIDTH ? comment.group() : line);
                })
                .lines()
                .map(line -> fitted(line.stripTrailing()))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static String fitted(String line) {
        String text = line.stripLeading();
        if (line.length() <= WIDTH || text.startsWith("*") || line.startsWith("/")) {
            return line;
        }
        String indent = line.substring(0, line.length() - text.length());
        if (text.startsWith("// ")) {
            return commentLines(text.substring(3), indent + "// ").stripTrailing();
        }
        int comment = withoutLiterals(line).indexOf(" // ");
        return comment < 0
                ? broken(line, indent + CONTINUATION)
                : commentLines(line.substring(comment + 4), indent + "// ")
                        + broken(line.substring(0, comment), indent + CONTINUATION);
    }

    /** A clause of a long comment starts its own line, so that a change in one does not move the next. */
    private static String commentLines(String comment, String prefix) {
        if (prefix.length() + comment.length() <= WIDTH) {
            return prefix + comment + "\n";
        }
        StringBuilder lines = new StringBuilder();
        for (String clause : comment.split("; ", 2)) {
            lines.append(Doc.wrap(clause, prefix, prefix, WIDTH));
        }
        return lines.toString();
    }

    /** Breaks code in as few brackets as it can, and there as late as it can. */
    private static String broken(String line, String indent) {
        StringBuilder lines = new StringBuilder();
        String rest = line;
        while (rest.length() > WIDTH) {
            String code = withoutLiterals(rest);
            int best = -1;
            int bestDepth = Integer.MAX_VALUE;
            int depth = 0;
            for (int at = 1; at <= WIDTH; at++) {
                char last = code.charAt(at - 1);
                depth += last == '(' ? 1 : last == ')' ? -1 : 0;
                boolean gap = code.startsWith(", ", at - 1)
                        || code.startsWith(").", at - 1)
                        || code.startsWith(" = ", at - 2);
                if (gap && at > indent.length() && depth <= bestDepth) {
                    best = at;
                    bestDepth = depth;
                }
            }
            if (best < 0) {
                break;
            }
            lines.append(rest, 0, best).append('\n');
            rest = indent + rest.substring(best).stripLeading();
        }
        return lines + rest;
    }

    /** Returns a line of the same length, with its string and character literals blotted out. */
    private static String withoutLiterals(String line) {
        char[] code = line.toCharArray();
        char quote = 0;
        boolean escaped = false;
        for (int i = 0; i < code.length; i++) {
            char c = code[i];
            if (quote != 0) {
                quote = c == quote && !escaped ? 0 : quote;
                escaped = c == '\\' && !escaped;
                code[i] = '_';
            } else if (c == '"' || c == '\'') {
                quote = c;
            }
        }
        return new String(code);
    }
}
