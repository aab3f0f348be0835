package dev.panelgen.spec.eve;

import dev.panelgen.eve.EveProtocol;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.EveArgument;
import dev.panelgen.spec.model.EveWord;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Heading;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.part.FieldFormat;
import dev.panelgen.spec.part.Span;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.Shapes;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The keys of a display-list word. */
final class WordFormat {
    // The engine fills in these words itself, field by field.
    private static final Map<EveProtocol.Word, Integer> ENGINE_FIELDS = Map.of(
            EveProtocol.Word.CLEAR, 3,
            EveProtocol.Word.BITMAP_HANDLE, 1,
            EveProtocol.Word.CELL, 1,
            EveProtocol.Word.BEGIN, 1,
            EveProtocol.Word.VERTEX_FORMAT, 1,
            EveProtocol.Word.VERTEX2F, 2);

    private WordFormat() {}

    static Shape<Draft<EveWord>> word() {
        Keys keys = new Keys("display-list word");
        HeadingKeys heading = new HeadingKeys(keys);
        Key<Located<Integer>> opcode = keys.required("code", Shapes.octet().located(), "Its opcode.");
        Key<Span> opcodeBits = keys.optional("code-bits", FieldFormat.bits(), "The opcode's bits, if not 31:24.");
        Key<List<ArgumentDraft>> fields = keys.optional(
                "fields", FieldFormat.ofWord(ArgumentDraft.field()), "Its fields, in the order of parameters.");
        Key<Located<String>> continuedIn = keys.optional(
                "continued-in",
                Shapes.text().located(),
                "The word whose fields of the same names hold the high bits of these. One call then sends both.");
        Key<EveProtocol.Word> role = Roles.key(keys, "word", List.of(EveProtocol.Word.values()));
        return keys.into(values -> {
            Findings findings = values.scope().findings();
            Located<Integer> code = values.get(opcode);
            Span bits = values.find(opcodeBits).orElse(new Span(31, 24));
            Field place = FieldFormat.plain("the opcode", bits, code.position());
            FieldFormat.checkFits(place, code.value(), code.position(), findings);
            Heading read = heading.read(values);
            return new Draft<>(
                    read,
                    arguments -> arguments
                            .resolve(values.list(fields))
                            .filter(resolved -> values.isSound(fields))
                            .map(resolved -> new EveWord(
                                    read,
                                    (long) code.value() << place.low(),
                                    place.mask(),
                                    resolved,
                                    values.find(continuedIn),
                                    values.find(role)))
                            .map(word -> checked(word, place, findings)));
        });
    }

    private static EveWord checked(EveWord word, Field opcode, Findings findings) {
        FieldFormat.checkOverlap(
                Stream.concat(Stream.of(opcode), word.fields().stream().map(EveArgument::field))
                        .toList(),
                findings);
        checkPrecision(word, findings);
        word.role()
                .map(ENGINE_FIELDS::get)
                .filter(count -> count != word.fields().size())
                .ifPresent(count -> findings.add(
                        word.heading().position(),
                        Code.PARAMETER_COUNT,
                        word.heading().name() + " has " + word.fields().size() + " fields, but a word that is "
                                + Roles.id(word.role().orElseThrow()) + " has " + count,
                        "correct 'fields' or 'is'"));
        return word;
    }

    private static void checkPrecision(EveWord word, Findings findings) {
        for (EveArgument bit : word.fields()) {
            if (bit.meaning() != EveArgument.Meaning.PRECISION) {
                continue;
            }
            List<EveArgument> fixed = word.fields().stream()
                    .filter(other -> !other.equals(bit) && other.fractionBits() > 0)
                    .toList();
            if (bit.field().width() != 1
                    || fixed.size() != 1
                    || !fixed.get(0).signed()
                    || fixed.get(0).fractionBits() >= bit.fractionBits()) {
                findings.add(
                        bit.field().position(),
                        Code.BAD_VALUE,
                        bit.name() + " cannot choose the precision of "
                                + word.heading().name(),
                        "make it a single bit, with more 'fraction-bits' than the word's one signed fixed-point field");
            }
        }
    }

    /** Reports words that the chip could not tell apart, and high bits that continue nothing. */
    static void checkTogether(Entries<EveWord> words, Findings findings) {
        for (int i = 0; i < words.items().size(); i++) {
            EveWord word = words.items().get(i);
            words.items().subList(0, i).stream()
                    .filter(other -> ((other.opcode() ^ word.opcode()) & other.opcodeMask() & word.opcodeMask()) == 0)
                    .findFirst()
                    .ifPresent(other -> findings.add(
                            words.clash(Code.DUPLICATE, other, word, "have the same opcode", "correct one of them")));
            word.continuedIn()
                    .flatMap(name -> words.find(name, findings))
                    .ifPresent(high -> checkContinues(word, high, findings));
        }
    }

    private static void checkContinues(EveWord word, EveWord high, Findings findings) {
        for (EveArgument field : high.fields()) {
            boolean fits = !high.equals(word)
                    && word.field(field.name())
                            .filter(low -> isPlain(low)
                                    && low.field().width() + field.field().width() < 32)
                            .isPresent();
            if (!fits) {
                findings.add(
                        word.continuedIn().orElseThrow().position(),
                        Code.BAD_VALUE,
                        field.name() + " of " + high.heading().name() + " continues no field of "
                                + word.heading().name(),
                        "give both the same name; only whole numbers with no sign or bounds can be continued");
            }
        }
    }

    private static boolean isPlain(EveArgument field) {
        return field.meaning() == EveArgument.Meaning.NUMBER
                && !field.signed()
                && !field.isNarrowed()
                && field.fractionBits() == 0;
    }
}
