package dev.panelgen.spec.dcs;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.Layout;
import dev.panelgen.spec.model.Word;
import dev.panelgen.spec.part.Distinct;
import dev.panelgen.spec.part.FieldFormat;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.shape.Values;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The commands of a DCS controller. */
final class CommandFormat {
    private static final int MOST_BYTES = 4_096;

    /** Each field is a parameter of the command's method, and Java allows 255. */
    private static final int MOST_FIELDS = 100;

    private CommandFormat() {}

    static Shape<List<DcsCommand>> commands() {
        return FieldFormat.fittingOneClass(
                Shapes.table("mnemonic", command()),
                DcsCommand::fields,
                command -> command.fields().size());
    }

    private static Shape<DcsCommand> command() {
        Keys keys = new Keys("command");
        keys.section();
        Key<Integer> code = keys.required("code", Shapes.octet(), "Its opcode.");
        Key<String> title = keys.prose("title", "What it does.");
        Key<DcsCommand.Role> role =
                keys.optional("is", Shapes.choice("command role", DcsCommand.Role.class), "What a driver uses it for.");
        Key<Layout> parameters = keys.optional(
                "parameters",
                layout(),
                "What follows it: a list of words with their fields, a count of plain bytes, { masks: [...] } for"
                        + " bytes of which only some bits are documented, or 'any'.");
        Key<Integer> least = keys.optional(
                "least-parameters",
                Shapes.integer(0, MOST_BYTES),
                "The fewest parameter bytes that may be sent, where the last can be left out.");
        Key<Layout> reply = keys.optional("reply", layout(), "What it returns, written like 'parameters'.");
        Key<Map<HostInterface, Integer>> dummy = keys.optional(
                "dummy-clocks",
                dummyClocks(),
                "The clocks before the reply in serial mode: one number, or one for each interface. Without it the"
                        + " command is read only on an 8080 bus.");
        Key<List<Integer>> reset =
                keys.optional("reset", Shapes.oneOrMore(Shapes.octet()), "Its bytes after a hardware reset.");
        Key<Boolean> permanent = keys.optional(
                "permanent",
                Shapes.flag(),
                "Whether it changes non-volatile memory. It then gets no method, and no init may send it.");
        Key<String> note = keys.prose("note", "A remark. It reaches the Javadoc.");
        Key<String> assumed = keys.prose("assumed", "What is in doubt about it.");
        return keys.intoChecked(values -> {
            if (!values.isSound(parameters) || !values.isSound(reply)) {
                return Optional.empty();
            }
            Layout sent = values.find(parameters).orElse(Layout.none());
            DcsCommand command = new DcsCommand(
                    values.name(),
                    values.get(code),
                    values.text(title),
                    values.find(role),
                    sent,
                    values.find(least).orElse(sent instanceof Layout.Stream ? 0 : sent.length()),
                    values.find(reply).orElse(Layout.none()),
                    values.find(dummy).orElse(Map.of()),
                    values.list(reset),
                    values.find(permanent).orElse(false),
                    values.text(note),
                    values.text(assumed),
                    values.source(),
                    values.position());
            checkCounts(command, values.scope().findings());
            return Optional.of(command);
        });
    }

    private static void checkCounts(DcsCommand command, Findings findings) {
        int length = command.isRead()
                ? command.reply().length()
                : command.parameters().length();
        String problem = "";
        if (command.isRead() && command.parameters().length() > 0) {
            problem = "has both parameters and a reply";
        } else if (command.leastParameters() > command.parameters().length()) {
            problem = "has 'least-parameters' above its " + command.parameters().length() + " parameter bytes";
        } else if (!command.isRead() && !command.dummyClocks().isEmpty()) {
            problem = "has 'dummy-clocks' but no reply";
        } else if (command.resetValue().size() > length) {
            problem = "has " + command.resetValue().size() + " reset bytes, but only " + length + " bytes in all";
        }
        if (!problem.isEmpty()) {
            findings.add(
                    command.position(),
                    Code.PARAMETER_COUNT,
                    command.name() + " " + problem,
                    "check the command against the datasheet");
        }
    }

    private static Shape<Map<HostInterface, Integer>> dummyClocks() {
        Shape<Integer> clocks = Shapes.integer(0, 64);
        Shape<Map<HostInterface, Integer>> same =
                clocks.map(count -> Map.of(HostInterface.SPI_4WIRE, count, HostInterface.SPI_3WIRE, count));
        Shape<Map<HostInterface, Integer>> each = Shapes.table(
                        "interface",
                        Shapes.keyed(
                                Shapes.choice(
                                        "serial interface",
                                        List.of(HostInterface.SPI_4WIRE, HostInterface.SPI_3WIRE),
                                        Object::toString),
                                clocks))
                .map(entries -> {
                    Map<HostInterface, Integer> map = new EnumMap<>(HostInterface.class);
                    entries.forEach(entry -> map.put(entry.key().value(), entry.value()));
                    return map;
                });
        return Shapes.either(same, each).map(map -> {
            Map<HostInterface, Integer> ordered = new EnumMap<>(HostInterface.class);
            ordered.putAll(map);
            return Collections.unmodifiableMap(ordered);
        });
    }

    private static Shape<Layout> layout() {
        Shape<Layout> counted = Shapes.scalar("a count, 'any'", CommandFormat::counted);
        Keys keys = new Keys("table of bytes");
        Key<List<Integer>> masks = keys.required(
                "masks", Shapes.notEmpty(Shapes.list(Shapes.octet())), "The documented bits of each byte.");
        Shape<Layout> masked = keys.into(values -> new Layout.Bytes(values.get(masks)));
        Shape<Layout> words = Shapes.list(word()).then((read, scope) -> {
            Layout.Words layout = new Layout.Words(read.value());
            if (layout.fields().size() > MOST_FIELDS) {
                return scope.fail(
                        read.position(),
                        Code.TOO_LARGE,
                        "a command has at most " + MOST_FIELDS + " fields",
                        "give a count of plain bytes instead");
            }
            Distinct.names(layout.fields(), Field::name, Field::position, JavaNames::member, scope.findings());
            return Optional.of(layout);
        });
        return Shapes.either(counted, Shapes.either(words, masked));
    }

    private static Layout counted(String text) {
        if (text.equals("any")) {
            return new Layout.Stream();
        }
        int count = (int) Shapes.within(text, 0, MOST_BYTES);
        return count == 0 ? Layout.none() : new Layout.Bytes(Collections.nCopies(count, 0xFF));
    }

    private static Shape<Word> word() {
        Keys keys = new Keys("word");
        Key<Integer> fixed = keys.optional("fixed", Shapes.octet(), "The bits outside its fields, if not all 0.");
        Key<List<Field>> fields = keys.others(
                "field",
                FieldFormat.fieldWithRole(),
                "Its fields. The word has as many bytes as its highest bit needs.");
        return keys.into(values -> word(values.list(fields), values.find(fixed).orElse(0), values));
    }

    private static Word word(List<Field> fields, int fixed, Values values) {
        Findings findings = values.scope().findings();
        FieldFormat.checkOverlap(fields, findings);
        fields.stream()
                .filter(field -> (field.mask() & fixed) != 0)
                .forEach(field -> findings.add(
                        field.position(),
                        Code.FIELD_OVERLAP,
                        field.name() + " has a bit that is fixed by " + Hex.of(fixed),
                        "clear the field's bits in 'fixed'"));
        int highest = fields.stream().mapToInt(Field::high).max().orElse(0);
        return new Word(highest / 8 + 1, fields, fixed);
    }
}
