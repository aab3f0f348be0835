package dev.panelgen.spec.yaml;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.diagnostic.SourceText;
import dev.panelgen.spec.text.TextDecoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;

/** Builds the tree from the parser's tokens, since data binding would lose positions and reinterpret values. */
public final class YamlReader {
    /** The deepest nesting of lists and mappings. */
    private static final int DEEPEST = 32;

    /** At three bytes a character, this still fits a constant in a class file. */
    private static final int LONGEST_TEXT = 20_000;

    /** YAML would take a datasheet's dash for an empty cell as the start of a list. */
    private static final Pattern DASH_IN_CELL = Pattern.compile("(?m)(: (?<=\\S: ) *+)-(?= *+(?:[,}#]|$)| ++\\d)");

    private final YAMLParser parser;
    private final SourceText file;
    private final Findings findings;
    private final Allowance allowance;

    private YamlReader(YAMLParser parser, SourceText file, Allowance allowance, Findings findings) {
        this.parser = parser;
        this.allowance = allowance;
        this.file = file;
        this.findings = findings;
    }

    /** {@return the file's one document, or nothing after reporting why it cannot be read} */
    public static Optional<Node> read(String name, String text, Allowance allowance, Findings findings) {
        if (!allowance.takeText(text)) {
            findings.add(
                    new SourceText(name, "").start(),
                    Code.TOO_LARGE,
                    "this file and those that extend it are together larger than " + (Allowance.MOST_CHARACTERS >> 20)
                            + " MiB",
                    "check that these are the files you meant");
            return Optional.empty();
        }
        SourceText file = new SourceText(name, text);
        if (!Characters.check(file, text, findings)) {
            return Optional.empty();
        }
        String plain = DASH_IN_CELL.matcher(text.replace('\t', ' ')).replaceAll("$1" + Characters.HIDDEN_DASH);
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(TextDecoder.LARGEST_FILE);
        try (YAMLParser parser =
                YAMLFactory.builder().loaderOptions(options).build().createParser(plain)) {
            return Optional.of(new YamlReader(parser, file, allowance, findings).document());
        } catch (Refusal refusal) {
            findings.add(refusal.diagnostic);
        } catch (IOException | RuntimeException e) {
            // The parser also fails with plain runtime exceptions, as on a malformed escape.
            findings.add(SyntaxErrors.explain(file, e));
        }
        return Optional.empty();
    }

    private Node document() throws IOException, Refusal {
        if (parser.nextToken() == null) {
            return new Node.Empty(file.start());
        }
        Node root = node(0);
        while (parser.nextToken() != null) {
            if (!parser.currentToken().isScalarValue() || !parser.getText().isEmpty()) {
                throw refuse(Code.UNSUPPORTED_YAML, "a second YAML document starts here", "keep one spec in a file");
            }
        }
        return root;
    }

    private Node node(int depth) throws IOException, Refusal {
        if (depth > DEEPEST) {
            throw refuse(Code.TOO_LARGE, "nested more than " + DEEPEST + " deep", "look for a bracket left open");
        }
        count();
        if (parser.isCurrentAlias()) {
            throw refuse(
                    Code.UNSUPPORTED_YAML,
                    "YAML aliases such as *" + parser.getText() + " are not supported",
                    "write the value out, or share it through 'extends'; put quotes around text that starts with *");
        }
        if (parser.getTypeId() != null) {
            throw refuse(
                    Code.UNSUPPORTED_YAML, "YAML tags are not supported", "put quotes around text that starts with !");
        }
        Position position = here();
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            return mapping(position, depth);
        }
        if (token == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node(depth + 1));
            }
            return new Node.Sequence(List.copyOf(items), position);
        }
        String text = text();
        return token == JsonToken.VALUE_NULL || text.isEmpty()
                ? new Node.Empty(position)
                : new Node.Scalar(text, position);
    }

    private Node mapping(Position position, int depth) throws IOException, Refusal {
        List<Node.Entry> entries = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            count();
            Node.Scalar key = new Node.Scalar(text(), here());
            parser.nextToken();
            Node.Entry entry = new Node.Entry(key, node(depth + 1));
            if (!rejoinNumber(entries, entry)) {
                entries.add(entry);
            }
        }
        return new Node.Mapping(withoutRepeats(entries), position);
    }

    private void count() throws Refusal {
        if (!allowance.takeNode()) {
            throw refuse(
                    Code.TOO_LARGE,
                    "this file, with any that extend it, has more than " + Allowance.MOST_NODES + " keys and values",
                    "check that this is the file you meant");
        }
    }

    private String text() throws IOException, Refusal {
        String text = parser.getText().replace(Characters.HIDDEN_DASH, '-').strip();
        if (text.length() > LONGEST_TEXT) {
            throw refuse(
                    Code.TOO_LARGE,
                    "this text is longer than " + LONGEST_TEXT + " characters",
                    "shorten it, or look for a quote left open");
        }
        OptionalInt unprintable = Characters.firstEscaped(text);
        if (unprintable.isPresent()) {
            throw refuse(
                    Code.BAD_CHARACTER,
                    String.format(
                            Locale.ROOT,
                            "a backslash in this text makes U+%04X, which cannot be printed",
                            unprintable.getAsInt()),
                    "use single quotes, in which a backslash stands for itself");
        }
        return text;
    }

    /** Inside braces, YAML cuts {@code typ: 50,000} at the comma and makes a key of the rest. */
    private static boolean rejoinNumber(List<Node.Entry> entries, Node.Entry rest) {
        if (entries.isEmpty()
                || !(rest.value() instanceof Node.Empty)
                || !rest.key().text().matches("\\d.*")) {
            return false;
        }
        Node.Entry last = entries.get(entries.size() - 1);
        Position at = rest.key().position();
        if (last.value() instanceof Node.Scalar head
                && head.position().line() == at.line()
                && head.position().column() + head.text().length() + 1 == at.column()) {
            Node joined = new Node.Scalar(head.text() + "," + rest.key().text(), head.position());
            entries.set(entries.size() - 1, new Node.Entry(last.key(), joined));
            return true;
        }
        return false;
    }

    private List<Node.Entry> withoutRepeats(List<Node.Entry> entries) {
        Map<String, Node.Entry> unique = new LinkedHashMap<>();
        for (Node.Entry entry : entries) {
            Node.Entry first = unique.putIfAbsent(entry.key().text(), entry);
            if (first != null) {
                findings.add(Diagnostic.at(
                                entry.key().position(),
                                Code.DUPLICATE_KEY,
                                "'" + entry.key().text() + "' stands twice",
                                "remove or rename one of them")
                        .and(first.key().position(), "it first stands here"));
            }
        }
        return List.copyOf(unique.values());
    }

    private Position here() {
        JsonLocation location = parser.currentTokenLocation();
        return new Position(file, Math.max(1, location.getLineNr()), Math.max(1, location.getColumnNr()));
    }

    private Refusal refuse(Code code, String message, String fix) {
        return new Refusal(Diagnostic.at(here(), code, message, fix));
    }

    /** Ends the reading: what follows could only be misread. */
    private static final class Refusal extends Exception {
        private static final long serialVersionUID = 1L;

        private final transient Diagnostic diagnostic;

        Refusal(Diagnostic diagnostic) {
            super(diagnostic.message());
            this.diagnostic = diagnostic;
        }
    }
}
