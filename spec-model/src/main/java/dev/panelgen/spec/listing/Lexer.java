package dev.panelgen.spec.listing;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.diagnostic.SourceText;
import dev.panelgen.spec.text.Typography;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits text into tokens, and hangs each comment on the token that it speaks of. Any text is accepted. */
final class Lexer {
    private static final Pattern FENCE = Pattern.compile("(?:```|~~~)[\\w+]*+");
    private static final Pattern CONTINUATION = Pattern.compile("\\\\[ \\t]*+\\n");
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*+");
    private static final Pattern NUMBER = Pattern.compile("\\d[\\w.]*+");
    private static final Pattern OCTAL = Pattern.compile("0++[1-7][0-7]{1,10}");

    /** What a word processor makes of 0x before a digit. */
    private static final Pattern MULTIPLIED_ZERO = Pattern.compile("\\b0\\u00D7");

    private static final Pattern CHARACTER = Pattern.compile("'(?:[^'\\\\\\n]|\\\\[^\\n]\\w{0,3})'");
    private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\\\n]|\\\\[^\\n]){0,500}+\"");
    private static final Pattern SYMBOL =
            Pattern.compile("(?s)\\.\\.\\.|<<=?|>>=?|->|::|##|&&|\\|\\||\\+\\+|--|[-+*/%&|^<>=!]=|.");

    private final SourceText file;
    private final String text;

    /** The text as it was before it was typeset, character for character. Only comments keep the other. */
    private final String code;

    private final Findings findings;
    private final List<Token> tokens = new ArrayList<>();
    private int index;
    private int line = 1;
    private int column = 1;
    private boolean startsLine = true;
    private String above = "";

    private Lexer(SourceText file, String text, Findings findings) {
        this.file = file;
        this.text = text;
        this.code = MULTIPLIED_ZERO
                .matcher(Typography.plain(text))
                .replaceAll("0x")
                .replace('\u00B5', 'u')
                .replace('\u03BC', 'u');
        this.findings = findings;
    }

    static List<Token> read(SourceText file, String text, Findings findings) {
        Lexer lexer = new Lexer(file, text, findings);
        while (lexer.index < text.length()) {
            lexer.next();
        }
        return lexer.tokens;
    }

    private void next() {
        char first = text.charAt(index);
        if (Character.isWhitespace(first)) {
            startsLine |= first == '\n';
            advance(index + 1);
        } else if (code.startsWith("//", index)) {
            lineComment();
        } else if (code.startsWith("/*", index)) {
            blockComment();
        } else if (!skip(CONTINUATION)
                && !(startsLine && skip(FENCE))
                && !take(NAME, Token.Kind.NAME)
                && !take(NUMBER, Token.Kind.NUMBER)
                && !take(CHARACTER, Token.Kind.CHARACTER)
                && !take(STRING, Token.Kind.STRING)) {
            take(SYMBOL, Token.Kind.SYMBOL);
        }
    }

    private void lineComment() {
        int end = lineEnd(index);
        while (end < text.length() && text.charAt(end - 1) == '\\') {
            findings.add(
                    new Position(file, line, column),
                    Code.SKIPPED_STATEMENT,
                    "this comment ends in a backslash, so the next line is part of it",
                    "remove the backslash if the next line is code");
            end = lineEnd(end + 1);
        }
        comment(text.substring(index + 2, end));
        advance(end);
    }

    private void blockComment() {
        int end = code.indexOf("*/", index + 2);
        if (end < 0) {
            findings.add(
                    new Position(file, line, column), Code.UNREADABLE_LISTING, "this comment never ends", "add */");
            advance(text.length());
            return;
        }
        comment(text.substring(index + 2, end));
        advance(end + 2);
    }

    private void comment(String body) {
        if (Comments.isCode(body)) {
            // What stood above spoke of this code, and not of the next that is live.
            above = "";
        } else if (startsLine) {
            above = Comments.join(above, Comments.remark(body));
        } else {
            Tokens.addComment(tokens, Comments.remark(body));
        }
    }

    private int lineEnd(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    private boolean skip(Pattern pattern) {
        Matcher matcher = pattern.matcher(code).region(index, text.length());
        boolean found = matcher.lookingAt();
        if (found) {
            advance(matcher.end());
        }
        return found;
    }

    private boolean take(Pattern pattern, Token.Kind kind) {
        int start = index;
        Position position = new Position(file, line, column);
        if (!skip(pattern)) {
            return false;
        }
        String word = (kind == Token.Kind.STRING || kind == Token.Kind.CHARACTER ? text : code).substring(start, index);
        Token token = new Token(kind, word, position, startsLine, above, word, null);
        if (word.length() > 1_024) {
            throw new Refusal(token, "this word is longer than 1024 characters");
        }
        if (OCTAL.matcher(word).matches()) {
            findings.add(
                    position,
                    Code.INFERRED_READING,
                    "'" + word + "' has a leading zero, so it is octal in C, and is read as " + Long.parseLong(word, 8),
                    "drop the zero if it is decimal, or write 0x" + word.substring(1) + " if it is hex");
        }
        tokens.add(token);
        Refusal.checkSize(tokens.size(), token, "the listing has");
        startsLine = false;
        above = "";
        return true;
    }

    private void advance(int end) {
        for (; index < end; index++) {
            if (text.charAt(index) == '\n') {
                line++;
                column = 1;
            } else if (!Character.isLowSurrogate(text.charAt(index))) {
                column++;
            }
        }
    }
}
