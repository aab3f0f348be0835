package dev.panelgen.spec.eve;

import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.diagnostic.Spelling;
import dev.panelgen.spec.model.EveArgument;
import dev.panelgen.spec.model.EveConstants;
import dev.panelgen.spec.model.EveOption;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.part.Distinct;
import dev.panelgen.spec.part.FieldFormat;
import dev.panelgen.spec.part.Span;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Looks up the types, constants and options that fields and arguments name, and checks that they fit. */
final class Arguments {
    private static final List<String> BUILT_IN = List.of("s16", "u16", "s32", "u32");
    // Every combination of a command's options is made in advance.
    private static final int MOST_OPTION_BITS = 10;

    private final List<ArgumentDraft> types;
    private final boolean typesSound;
    private final Entries<EveConstants> constants;
    private final Entries<EveOption> options;
    private final Findings findings;

    Arguments(
            List<ArgumentDraft> types,
            boolean typesSound,
            Entries<EveConstants> constants,
            Entries<EveOption> options,
            Findings findings) {
        this.types = types;
        this.typesSound = typesSound;
        this.constants = constants;
        this.options = options;
        this.findings = findings;
    }

    /** Returns all of them, or nothing after reporting why not. */
    Optional<List<EveArgument>> resolve(List<ArgumentDraft> drafts) {
        Distinct.names(drafts, ArgumentDraft::name, ArgumentDraft::position, JavaNames::member, findings);
        return all(drafts, draft -> withType(draft).flatMap(this::resolveOne));
    }

    private static <T, R> Optional<List<R>> all(List<T> items, Function<T, Optional<R>> resolver) {
        List<R> resolved =
                items.stream().map(resolver).flatMap(Optional::stream).toList();
        return resolved.size() == items.size() ? Optional.of(resolved) : Optional.empty();
    }

    private Optional<ArgumentDraft> withType(ArgumentDraft draft) {
        if (draft.type().isEmpty() || BUILT_IN.contains(draft.type().get().value())) {
            return Optional.of(draft);
        }
        ArgumentDraft whole = types.stream()
                .filter(type -> type.name().equals(draft.type().get().value()))
                .findFirst()
                .map(draft::over)
                .orElse(draft);
        Located<String> type = whole.type().orElseThrow();
        if (BUILT_IN.contains(type.value())) {
            return Optional.of(whole);
        }
        if (typesSound) {
            // A named type stands on a built-in one, and not on another name.
            Stream<String> named = whole.equals(draft) ? types.stream().map(ArgumentDraft::name) : Stream.empty();
            findings.add(
                    type.position(),
                    Code.UNKNOWN_NAME,
                    "unknown type '" + type.value() + "'",
                    Spelling.advice(
                            type.value(),
                            Stream.concat(BUILT_IN.stream(), named).toList()));
        }
        return Optional.empty();
    }

    private Optional<EveArgument> resolveOne(ArgumentDraft draft) {
        String type = draft.type().map(Located::value).orElse("");
        Span bits = draft.bits().orElseGet(() -> new Span(type.endsWith("16") ? 15 : 31, 0));
        boolean signed = draft.signed() || type.startsWith("s");
        long least = signed ? -(1L << (bits.count() - 1)) : 0;
        long most = least + (1L << bits.count()) - 1;
        Field field = new Field(
                draft.name(),
                draft.title().orElse(""),
                bits.high(),
                bits.low(),
                List.of(),
                bound(draft.min(), least, most).orElse(least),
                bound(draft.max(), least, most).orElse(most),
                Optional.empty(),
                draft.position());
        FieldFormat.checkOrder(field, findings);
        var sets = all(draft.constants(), name -> constants.find(name, findings));
        var offered = all(draft.options(), name -> options.find(name, findings));
        if (sets.isEmpty() || offered.isEmpty()) {
            return Optional.empty();
        }
        EveArgument argument = new EveArgument(
                field,
                signed,
                meaning(draft, field),
                draft.fractionBits().orElse(0),
                draft.multipleOf().orElse(1),
                sets.get().stream().distinct().toList(),
                offered.get(),
                draft.packed());
        checkCoherent(draft, argument);
        if (argument.meaning() == EveArgument.Meaning.RGB && field.width() < 24) {
            findings.add(
                    draft.position(),
                    Code.DOES_NOT_FIT,
                    draft.name() + " has " + field.width() + " bits, too few for a colour",
                    "give it 24 bits or more, or leave 'as' out");
        }
        checkChoices(argument);
        checkOptions(argument);
        return Optional.of(argument);
    }

    private Optional<Long> bound(Optional<Located<Long>> bound, long least, long most) {
        if (bound.isPresent() && (bound.get().value() < least || bound.get().value() > most)) {
            findings.add(
                    bound.get().position(),
                    Code.DOES_NOT_FIT,
                    bound.get().value() + " does not fit here",
                    "use a value from " + least + " to " + most);
            return Optional.empty();
        }
        return bound.map(Located::value);
    }

    private static EveArgument.Meaning meaning(ArgumentDraft draft, Field field) {
        if (!draft.options().isEmpty()) {
            return EveArgument.Meaning.OPTIONS;
        } else if (!draft.constants().isEmpty()) {
            return EveArgument.Meaning.CHOICE;
        }
        return draft.meaning().orElse(field.width() == 1 ? EveArgument.Meaning.FLAG : EveArgument.Meaning.NUMBER);
    }

    /** Reports keys that would be ignored, since they belong to different kinds of argument. */
    private void checkCoherent(ArgumentDraft draft, EveArgument argument) {
        boolean counts =
                argument.meaning() == EveArgument.Meaning.NUMBER || argument.meaning() == EveArgument.Meaning.LENGTH;
        boolean bounded = argument.isNarrowed() || argument.multipleOf() > 1;
        long kinds = Stream.of(
                        !draft.options().isEmpty(),
                        !draft.constants().isEmpty(),
                        draft.fractionBits().isPresent(),
                        draft.meaning()
                                .filter(meaning -> meaning != EveArgument.Meaning.NUMBER
                                        && meaning != EveArgument.Meaning.PRECISION)
                                .isPresent())
                .filter(Boolean::booleanValue)
                .count();
        if (kinds > 1
                || (bounded && (!counts || argument.fractionBits() > 0))
                || (!draft.packed().isEmpty() && draft.options().isEmpty())) {
            findings.add(
                    draft.position(),
                    Code.BAD_VALUE,
                    "the keys of " + draft.name() + " do not go together",
                    "use one of 'as', 'of', 'options' and 'fraction-bits'; only a whole number takes 'min', 'max' and"
                            + " 'multiple-of', and only options take 'fields'");
        }
    }

    private void checkChoices(EveArgument argument) {
        argument.constants().stream()
                .flatMap(set -> set.values().stream())
                .max(Comparator.comparingLong(EveConstants.Value::value))
                .ifPresent(largest -> checkFits(argument.field(), largest.name(), largest.value(), largest.position()));
    }

    private void checkOptions(EveArgument argument) {
        Field field = argument.field();
        Distinct.by(
                argument.options(),
                EveOption::bits,
                (first, second) -> findings.add(
                        field.position(),
                        Code.DUPLICATE,
                        second.heading().name() + " and " + first.heading().name() + " are both " + first.bits(),
                        "leave one of them out of this argument's 'options'"));
        RegisterFormat.checkFields(field, argument.packed(), findings);
        argument.packed().stream()
                .filter(packed -> !packed.values().isEmpty())
                .forEach(packed -> findings.add(
                        packed.position(),
                        Code.BAD_VALUE,
                        packed.name() + " stands beside options, and so is a plain number",
                        "remove its 'values', or give 'min' and 'max'"));
        int all = 0;
        for (EveOption option : argument.options()) {
            all |= option.bits();
            checkFits(
                    field,
                    option.heading().name(),
                    option.bits(),
                    option.heading().position());
            argument.packed().stream()
                    .filter(packed -> (packed.mask() & option.bits()) != 0)
                    .forEach(packed -> findings.add(
                            packed.position(),
                            Code.FIELD_OVERLAP,
                            packed.name() + " shares a bit with "
                                    + option.heading().name(),
                            "correct its bits, or leave the option out"));
        }
        if (Integer.bitCount(all) > MOST_OPTION_BITS) {
            findings.add(
                    field.position(),
                    Code.TOO_LARGE,
                    "the options of one argument have at most " + MOST_OPTION_BITS + " bits",
                    "list only those that this command takes");
        }
    }

    private void checkFits(Field field, String name, long value, Position position) {
        if (value > field.mask() >>> field.low()) {
            findings.add(Diagnostic.at(
                            field.position(),
                            Code.DOES_NOT_FIT,
                            field.name() + " has " + field.width() + " bits, too few for " + name + " = " + value,
                            "correct its width or that value")
                    .and(position, name + " stands here"));
        }
    }
}
