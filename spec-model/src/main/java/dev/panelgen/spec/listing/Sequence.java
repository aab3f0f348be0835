package dev.panelgen.spec.listing;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.part.StepFormat;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Collects the entries, and treats what is alike for all controllers: delays, and statements that are no step. */
final class Sequence {
    private static final Pattern SAYS_RESET = Pattern.compile("rst|reset|(^|_)(resx?|pdn?)(_|$)");
    private static final long LONGEST_COUNT = 1_000_000_000;

    private final Report report;
    private final Optional<Duration> givenUnit;
    private final List<Entry> entries = new ArrayList<>();
    private int lastWrite = -1;
    private boolean inReset;

    Sequence(Report report, Optional<Duration> givenUnit) {
        this.report = report;
        this.givenUnit = givenUnit;
    }

    List<Entry> entries() {
        return entries;
    }

    boolean hasWrites() {
        return lastWrite >= 0;
    }

    /** Leaves the delays before the first write to the driver. */
    void startReset() {
        inReset = true;
    }

    void write(Token at, String name, String note) {
        lastWrite = entries.size();
        add(at, new Entry.Write(new Located<>(name, at.position()), new ArrayList<>(), note));
    }

    /** Adds to the last write. */
    void value(Token at, String text) {
        List<Located<String>> values = ((Entry.Write) entries.get(lastWrite)).values();
        if (values.size() == 4_096) {
            throw new Refusal(at, "this command has more than 4096 bytes");
        }
        values.add(new Located<>(text, at.position()));
        if (values.size() == 1 && lastWrite < entries.size() - 1) {
            report.inferred(
                    at,
                    "a delay stands between a command and this parameter, and is moved behind the command",
                    "check that the chip does not need it here");
        }
    }

    void note(String note) {
        Entry.Write write = (Entry.Write) entries.get(lastWrite);
        entries.set(lastWrite, new Entry.Write(write.name(), write.values(), Comments.join(write.note(), note)));
    }

    void delay(Action.Delay delay) {
        Token at = delay.tokens().get(0);
        if (inReset && !hasWrites()) {
            report.findings()
                    .add(
                            at.position(),
                            Code.SKIPPED_STATEMENT,
                            "this delay belongs to the chip's reset, and is no step",
                            "nothing: the driver keeps the controller's own times");
        } else if (delay.guard() != null && delay.guard().text().matches("for|while|do")) {
            gap(at, Code.UNKNOWN_DELAY, "a delay in a loop", "add a wait in init.yaml if the module needs one", "");
        } else if (report.isCertain(delay.tokens(), delay.guard())) {
            pause(at, delay.amount(), Tokens.comments(delay.tokens()));
        }
    }

    void pause(Token at, Delays.Amount amount, String note) {
        boolean hasCount = !amount.count().first().equals(at)
                || amount.unit().isPresent()
                || !at.isName()
                || Role.of(at.text()) != Role.DELAY;
        if (!hasCount) {
            unknownPause(at, note);
            return;
        }
        report.number(amount.count(), LONGEST_COUNT, "a delay")
                .filter(count -> count > 0)
                .ifPresent(count -> {
                    Optional<Duration> unit = amount.unit().or(() -> givenUnit);
                    if (unit.isEmpty()) {
                        gap(
                                at,
                                Code.UNKNOWN_DELAY,
                                "a delay of " + count + " with no known unit",
                                "give -Dpanelgen.delayUnit=ms or us, or write the wait in init.yaml",
                                note);
                    } else if (!unit.get().isZero()) {
                        add(at, new Entry.Wait(unit.get().multipliedBy(count), at.position(), note));
                    }
                });
    }

    void unknownPause(Token at, String note) {
        gap(
                at,
                Code.UNKNOWN_DELAY,
                "a delay whose length is not given",
                "look it up in the code that sends this, and write the wait in init.yaml",
                note);
    }

    void gap(Token at, Code code, String what, String fix, String note) {
        report.findings().add(at.position(), code, "this is " + what + "; a comment keeps its place", fix);
        add(at, new Entry.Gap(what, at.position(), note));
    }

    void skip(List<Token> statement) {
        Token first = statement.get(0);
        if (statement.stream()
                .anyMatch(
                        token -> SAYS_RESET.matcher(Role.words(token.written())).find())) {
            startReset();
            report.findings()
                    .add(
                            first.position(),
                            Code.SKIPPED_STATEMENT,
                            "this looks like part of the hardware reset, and is no step",
                            "nothing: the driver resets the chip before the first step");
        } else {
            String what = CallSyntax.of(statement)
                    .map(call -> "this call of " + call.name().text() + "()")
                    .orElse(first.text().matches("for|while|do") ? "this loop" : "this line");
            report.skipped(first, what + " does not become a step");
        }
    }

    private void add(Token at, Entry entry) {
        if (entries.size() == StepFormat.MOST_STEPS) {
            throw new Refusal(at, "the init has more than " + StepFormat.MOST_STEPS + " steps");
        }
        entries.add(entry);
    }
}
