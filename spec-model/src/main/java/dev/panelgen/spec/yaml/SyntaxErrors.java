package dev.panelgen.spec.yaml;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.diagnostic.SourceText;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Turns the parser's exceptions into findings. */
final class SyntaxErrors {
    private static final String GENERAL_FIX =
            "check the indentation and the brackets, and put quotes around text that holds ': ', ' #' or a bracket";

    private static final Pattern TYPESET_SIGN =
            Pattern.compile("^ *+[\\u2010-\\u2015\\u2212\\u2022\\uFF0D]|(?<=: )[\\u2018\\u201C]|[\\uFF0C\\uFF1A]");

    private SyntaxErrors() {}

    static Diagnostic explain(SourceText file, Exception failure) {
        if (failure.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            Diagnostic finding = Diagnostic.at(
                    position(file, marked.getProblemMark()),
                    Code.YAML_SYNTAX,
                    "this is not valid YAML: " + marked.getProblem(),
                    fixNear(file, marked.getProblemMark().getLine() + 1));
            Mark context = marked.getContextMark();
            // An open bracket or quote is noticed far from where it was opened.
            return context != null
                            && context.getLine() != marked.getProblemMark().getLine()
                    ? finding.and(position(file, context), marked.getContext() + " that starts here")
                    : finding;
        }
        Position position = file.start();
        String reason = Objects.requireNonNullElse(failure.getMessage(), "it ends too early");
        if (failure instanceof JsonProcessingException parse && parse.getLocation() != null) {
            position = new Position(
                    file,
                    Math.max(1, parse.getLocation().getLineNr()),
                    Math.max(1, parse.getLocation().getColumnNr()));
            reason = reason.startsWith("Expected a field name")
                    ? "a key must be plain text"
                    : parse.getOriginalMessage();
        }
        return Diagnostic.at(position, Code.YAML_SYNTAX, "this is not valid YAML: " + reason, GENERAL_FIX);
    }

    /** The parser may stumble only in the line after the one that is wrong. */
    private static String fixNear(SourceText file, int line) {
        for (int number = line; number >= Math.max(1, line - 1); number--) {
            Matcher sign = TYPESET_SIGN.matcher(file.line(number));
            if (sign.find()) {
                return "line " + number + " has the typeset sign "
                        + sign.group().strip() + ", which YAML takes for a letter: retype it in ASCII; or else "
                        + GENERAL_FIX;
            }
        }
        return GENERAL_FIX;
    }

    private static Position position(SourceText file, Mark mark) {
        return new Position(file, mark.getLine() + 1, mark.getColumn() + 1);
    }
}
