package dev.panelgen.spec.shape;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.diagnostic.SourceText;
import dev.panelgen.spec.yaml.Node;
import dev.panelgen.timing.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The surroundings of a node that is being read.
 *
 * @param findings where to report
 * @param documents the title of the document that each file transcribes
 * @param key the key under which the node stands
 * @param section the nearest {@code section} around it
 */
public record Scope(
        Findings findings, Map<SourceText, String> documents, Node.Scalar key, Optional<Node.Scalar> section) {
    /** {@return the scope of a key's value} */
    Scope under(Node.Scalar innerKey) {
        return new Scope(findings, documents, innerKey, section);
    }

    /** {@return the scope inside a mapping that names its section} */
    Scope inSection(Node.Scalar innerSection) {
        return new Scope(findings, documents, key, Optional.of(innerSection));
    }

    /** {@return where the node is printed; a section inherited through {@code extends} keeps its own document} */
    public Source source() {
        Position place = section.orElse(key).position();
        return new Source(
                documents.getOrDefault(place.file(), place.file().name()),
                section.map(Node.Scalar::text).orElse(""));
    }

    /** Reports a finding and returns nothing, for a shape to give back. */
    public <T> Optional<T> fail(Position position, Code code, String message, String fix) {
        findings.add(position, code, message, fix);
        return Optional.empty();
    }

    /** Reports a list or a table with too many parts, at the first that is one too many. */
    <T> Optional<T> tooMany(Position position, int count, String parts, int most, String fix) {
        return fail(
                position,
                Code.TOO_LARGE,
                "'" + key.text() + "' has " + count + " " + parts + ", and the limit is " + most,
                fix);
    }

    /** Reports each choice that is made again, in whichever case, and returns whether there is none. */
    boolean chosenOnce(Shape<?> shape, List<? extends Node> nodes) {
        if (!(shape instanceof ScalarShape<?> scalar) || scalar.choices().isEmpty()) {
            return true;
        }
        int errors = findings.errorCount();
        Map<String, Position> firsts = new HashMap<>();
        for (Node node : nodes) {
            if (node instanceof Node.Scalar choice) {
                Position first = firsts.putIfAbsent(choice.text().toLowerCase(Locale.ROOT), choice.position());
                if (first != null) {
                    findings.add(Diagnostic.at(
                                    choice.position(),
                                    Code.DUPLICATE,
                                    "'" + choice.text() + "' stands twice in '" + key.text() + "'",
                                    "remove one of them")
                            .and(first, "it first stands here"));
                }
            }
        }
        return findings.errorCount() == errors;
    }

    <T> Optional<T> wrongType(Node node, Shape<?> expected) {
        String found = node instanceof Node.Scalar scalar
                ? "'" + scalar.text() + "'"
                : node instanceof Node.Sequence ? "a list" : node instanceof Node.Mapping ? "a mapping" : "nothing";
        String quoting = node instanceof Node.Mapping && expected.accepts(key)
                ? "; text that holds ': ' or starts with a brace needs quotes"
                : "";
        String listing = expected instanceof ObjectShape<?> object
                ? " with the keys "
                        + String.join(
                                ", ", object.keys().stream().map(Key::name).toList())
                : "";
        return fail(
                node instanceof Node.Empty ? key.position() : node.position(),
                Code.WRONG_TYPE,
                "'" + key.text() + "' takes " + expected.expectation() + ", but has " + found,
                "write " + expected.expectation() + listing + quoting);
    }
}
