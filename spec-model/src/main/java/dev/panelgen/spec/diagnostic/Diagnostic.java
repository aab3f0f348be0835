package dev.panelgen.spec.diagnostic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One finding.
 *
 * @param code its kind
 * @param position its place; empty only where there is no file to point into
 * @param message what is wrong
 * @param fix what to do about it
 * @param related other places that take part
 * @param subject the names and values that tell it from other findings of its kind; empty if no erratum can silence it
 */
public record Diagnostic(
        Code code, Optional<Position> position, String message, String fix, List<Related> related, String subject) {
    /** {@return a finding at a place} */
    public static Diagnostic at(Position position, Code code, String message, String fix) {
        return new Diagnostic(code, Optional.of(position), message, fix, List.of(), "");
    }

    /** {@return a finding with no file to point into} */
    public static Diagnostic nowhere(Code code, String message, String fix) {
        return new Diagnostic(code, Optional.empty(), message, fix, List.of(), "");
    }

    /** {@return this finding, also pointing at another place} */
    public Diagnostic and(Position other, String what) {
        List<Related> all = new ArrayList<>(related);
        all.add(new Related(other, what));
        return new Diagnostic(code, position, message, fix, List.copyOf(all), subject);
    }

    /** {@return this finding with a subject, which should hold the values so that a changed one is found anew} */
    public Diagnostic about(String newSubject) {
        return new Diagnostic(code, position, message, fix, related, newSubject);
    }

    /** {@return whether it stops generation} */
    public boolean isError() {
        return code.severity() == Severity.ERROR;
    }

    /** {@return what an erratum lists to silence it; an error cannot be silenced} */
    public Optional<String> silencer() {
        return isError() || subject.isEmpty() ? Optional.empty() : Optional.of(code + " " + subject);
    }

    /** {@return the finding as people read it: a headline, the source line with a caret, and the fix} */
    public String render() {
        StringBuilder text = new StringBuilder();
        position.ifPresent(place -> text.append(place).append(": "));
        text.append(code.severity()).append(" [").append(code).append("] ").append(Excerpt.oneLine(message));
        position.ifPresent(place -> text.append(Excerpt.of(place)));
        for (Related other : related) {
            text.append("\n  ").append(other.position()).append(": ").append(Excerpt.oneLine(other.what()));
            text.append(Excerpt.of(other.position()));
        }
        text.append("\n  fix: ").append(Excerpt.oneLine(fix));
        silencer()
                .ifPresent(silencer -> text.append("\n  If the datasheet says so, add an erratum with: silences: ")
                        .append(Excerpt.oneLine(silencer)));
        return text.toString();
    }

    /**
     * Another place that takes part in a finding.
     *
     * @param position the place
     * @param what its part
     */
    public record Related(Position position, String what) {}
}
