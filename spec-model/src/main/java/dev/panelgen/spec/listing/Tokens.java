package dev.panelgen.spec.listing;

import static java.util.stream.Collectors.joining;

import dev.panelgen.spec.diagnostic.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Questions about a run of tokens. */
final class Tokens {
    private Tokens() {}

    static boolean is(List<Token> tokens, int index, String text) {
        return index >= 0 && index < tokens.size() && tokens.get(index).is(text);
    }

    static List<Token> from(List<Token> tokens, int index) {
        return tokens.subList(Math.min(index, tokens.size()), tokens.size());
    }

    /** Returns the index of the bracket that closes the one at an index, or -1. */
    static int closing(List<Token> tokens, int open) {
        int depth = 0;
        for (int i = open; i < tokens.size(); i++) {
            depth += tokens.get(i).opens() ? 1 : tokens.get(i).closes() ? -1 : 0;
            if (depth == 0) {
                return i == open ? -1 : i;
            }
        }
        return -1;
    }

    /** Returns the first index of a text outside all brackets, or -1. */
    static int find(List<Token> tokens, String text) {
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            if (depth <= 0 && tokens.get(i).is(text)) {
                return i;
            }
            depth += tokens.get(i).opens() ? 1 : tokens.get(i).closes() ? -1 : 0;
        }
        return -1;
    }

    /** Splits outside brackets and leaves out empty parts. A part takes over the comment behind its separator. */
    static List<List<Token>> split(List<Token> tokens, String separator) {
        List<List<Token>> parts = new ArrayList<>();
        for (int start = 0; start < tokens.size(); ) {
            int length = find(from(tokens, start), separator);
            int end = length < 0 ? tokens.size() : start + length;
            List<Token> part = new ArrayList<>(tokens.subList(start, end));
            if (!part.isEmpty()) {
                if (length >= 0) {
                    addComment(part, tokens.get(end).comment());
                }
                parts.add(part);
            }
            start = end + 1;
        }
        return parts;
    }

    static void addComment(List<Token> tokens, String comment) {
        if (!comment.isEmpty()) {
            Token last = tokens.get(tokens.size() - 1);
            tokens.set(tokens.size() - 1, last.withComment(Comments.join(last.comment(), comment)));
        }
    }

    static String comments(List<Token> tokens) {
        return tokens.stream().map(Token::comment).reduce("", Comments::join);
    }

    static String text(List<Token> tokens) {
        return tokens.stream().map(Token::text).collect(joining());
    }

    static Optional<Position> doubt(List<Token> tokens) {
        return tokens.stream().map(Token::doubt).filter(Objects::nonNull).findFirst();
    }

    /** Returns the names that a parenthesis follows. */
    static List<String> called(List<Token> tokens) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).isName() && is(tokens, i + 1, "(") && !is(tokens, i + 2, ")")) {
                names.add(tokens.get(i).text());
            }
        }
        return names;
    }
}
