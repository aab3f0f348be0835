package dev.panelgen.emit;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.panelgen.emit.benchmark.BenchmarkEmitter;
import dev.panelgen.eve.EveFrame;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.Heading;
import dev.panelgen.spec.model.ModuleSpec;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A spec may use any word that Java or the generated code uses. The words are gathered from that code itself. */
class TakenNamesTest {
    private static final Pattern NO_CODE = Pattern.compile("(?s)\"[^\"]*+\"|//[^\n]*|/\\*.*?\\*/");
    private static final Pattern NESTED = Pattern.compile("(?m)^    [a-z ]*(?:class|enum|record) (\\w+)");
    private static final Pattern IDENTIFIER = Pattern.compile("\\b[A-Za-z]\\w*");
    /** Words that no example has in its code. Javadoc links to the last two. */
    private static final String OTHERS =
            " goto enum null var yield Object Record Enum Integer IllegalArgumentException ";

    private static final String DCS_MODULE =
            "module: M1\ncontroller: chip.yaml\ntouch: { controller: touch.yaml }\npanel: { width: 8, height: 8 }\ninit: { steps: [NOP] }";
    private static final String DCS_CHIP = "controller: C1\nextends: MIPI-DCS\nmemory: { width: 8, height: 8 }\n";

    @TempDir
    Path folder;

    @Test
    void asDcsCommandsFieldsAndValuesAndAsTouchFields() throws IOException {
        write(
                "chip",
                DCS_CHIP
                        + "commands: { Z1: { code: 0xF0, reply: [a: { bits: 0, values: { A: 0 } }, b: '31:0'], }, Z2: { code: 0xF1, parameters: [c: '31:1'] } }");
        write("touch", "controller: T1\nextends: FT5x06");
        write("module", DCS_MODULE);
        List<String> taken = ((DcsModule) Outputs.load("module.yaml", folder))
                .controller().commands().stream().map(command -> command.name()).toList();
        List<String> words = without(taken.stream(), wordsOf(emit("p").subList(1, 3), Object.class));
        List<GeneratedFile> files = new ArrayList<>();
        for (List<String> some : split(words, 60)) {
            String numbers = each(some, (name, i) -> name + ": '15:0'");
            String named = "values: { " + each(some, (name, i) -> name + ": " + i) + " }";
            write(
                    "chip",
                    DCS_CHIP + "commands: { "
                            + each(
                                    some,
                                    (name, i) -> name + ": { code: " + (0x60 + i) + ", reply: [" + name
                                            + ": { bits: 0, values: { A: 0 } }] }")
                            + ", Z1: { code: 0xF0, parameters: [" + numbers + "] }, Z2: { code: 0xF1, reply: ["
                            + numbers + ", z1: { bits: '7:0', " + named + " }] } }");
            write(
                    "touch",
                    "controller: T1\nextends: GT911\nreport: { length: 200, header: { "
                            + each(some, (name, i) -> name + ": { at: " + (100 + i) + ", max: 1 }")
                            + ", z1: { is: gesture, at: 99, " + named + " } } }");
            files.addAll(emit("p" + files.size()));
        }
        Outputs.assertCompileTo(folder, files);
    }

    @Test
    void asEveRegistersConstantsCommandsAndArguments() throws IOException {
        write("chip", "controller: C1\nextends: BT815");
        write("module", "module: M1\nextends: WF43WTYBEDSG0\ncontroller: chip.yaml");
        var chip = ((EveModule) Outputs.load("module.yaml", folder)).controller();
        List<String> all = wordsOf(emit("p").subList(1, 6), EveFrame.class);
        List<String> types = without(
                Stream.concat(
                                chip.registers().stream().map(it -> it.heading()),
                                chip.constants().stream().map(it -> it.heading()))
                        .map(Heading::words),
                all.stream()
                        .filter(word -> Character.isUpperCase(word.charAt(0)))
                        .toList());
        List<String> methods = without(
                Stream.concat(
                                chip.words().stream().map(it -> it.heading()),
                                chip.commands().stream().map(it -> it.heading()))
                        .map(Heading::words),
                wordsOf(List.of(), EveFrame.class));
        List<String> variables = without(
                Stream.of(), all.stream().filter(word -> word.matches("[a-z]+")).toList());
        write(
                "chip",
                "controller: C1\nextends: BT815\nregisters: { "
                        + each(
                                types,
                                (name, i) -> name + ": { address: " + (0x3F0000 + 4 * i) + ", bits: 8, values: { "
                                        + name + ": 0 } }")
                        + " }\nconstants: { " + each(types, (name, i) -> name + ": { values: { " + name + ": 0 } }")
                        + " }\ndisplay-list: { "
                        + each(
                                split(variables, 24),
                                (some, i) -> "W" + i + ": { code: " + (0x30 + i) + ", fields: { "
                                        + each(some, (name, bit) -> name + ": " + bit) + " } }")
                        + " }\ncommands: { "
                        + each(
                                methods,
                                (name, i) -> name + ": { code: " + (0x80 + i)
                                        + ", arguments: { o: { type: u32, options: OPT_FLAT } } }")
                        + ", "
                        + each(split(variables, 32), (some, i) -> {
                            String list = "{ " + each(some, (name, j) -> name + ": u32") + " }";
                            return "Z" + i + ": { code: " + (0x60 + i) + ", arguments: " + list + ", results: " + list
                                    + " }";
                        })
                        + " }");
        Outputs.assertCompileTo(folder, emit("p"));
    }

    @Test
    void noPartIsNamedLikeANestedClassOrOneOfJavaLang() {
        for (String name : List.of("WF24LTYAJDNN0", "WF43WTYBEDSG0", "WF43HSIAEDNGB")) {
            ModuleSpec module = Outputs.load(name, folder);
            List<GeneratedFile> files = new ArrayList<>(Drivers.emit(module, Outputs.OPTIONS));
            files.add(BenchmarkEmitter.emit(module, "p"));
            Stream<String> nested = Stream.of(files.get(0), files.get(files.size() - 1))
                    .flatMap(file -> NESTED.matcher(file.content()).results())
                    .map(match -> match.group(1));
            // Two of these come from OTHERS, Thread is a constant of JMH, and Number is named for a command.
            Stream<String> used = wordsOf(files, Object.class).stream()
                    .map(word -> word.replace("-", ""))
                    .filter(word -> Object.class.getResource(word + ".class") != null
                            && !word.matches("Enum|Record|Thread|Number"));
            assertThat(Stream.concat(nested, used)
                            .filter(word -> JavaNames.part(word).equals(word))
                            .toList())
                    .isEmpty();
        }
    }

    @Test
    void asParts() throws IOException {
        List<GeneratedFile> files = new ArrayList<>();
        for (String names : List.of(
                "Spi4Wire init Gesture",
                "String PANEL TouchI2c",
                "Duration wiring Sequence",
                "List Command java",
                "Record Enum Override")) {
            String[] name = names.split(" ", 3);
            write("module", DCS_MODULE.replace("M1", name[0]));
            write("chip", DCS_CHIP.replace("C1", name[1]));
            write("touch", "controller: " + name[2] + "\nextends: FT5x06");
            files.addAll(emit("p" + files.size()));
        }
        Outputs.assertCompileTo(folder, files);
    }

    /** Returns each identifier as the name that gives it, such as put-word for putWord. */
    private static List<String> wordsOf(List<GeneratedFile> files, Class<?> inherited) {
        String code = files.stream()
                        .map(file -> NO_CODE.matcher(file.content()).replaceAll(" "))
                        .collect(joining())
                + OTHERS
                + Stream.of(inherited.getDeclaredMethods(), Object.class.getDeclaredMethods())
                        .flatMap(Stream::of)
                        .map(Method::getName)
                        .collect(joining(" "));
        return IDENTIFIER
                .matcher(code)
                .results()
                .map(MatchResult::group)
                .filter(word -> !word.matches("[A-Z0-9_]+"))
                .map(word -> word.replaceAll("(?<=[a-z])(?=[A-Z])", "-"))
                .distinct()
                .sorted()
                .toList();
    }

    /** Leaves out the words that would clash with a name of the chip or with each other, and puts quotes around the rest. */
    private static List<String> without(Stream<String> names, List<String> words) {
        Set<String> seen = new HashSet<>(names.map(TakenNamesTest::letters).toList());
        return words.stream()
                .filter(word -> seen.add(letters(word)))
                .map(word -> "'" + word + "'")
                .toList();
    }

    private static String letters(String name) {
        return name.replaceAll("[-_]", "").toLowerCase(Locale.ROOT);
    }

    private static List<List<String>> split(List<String> words, int size) {
        return IntStream.iterate(0, from -> from < words.size(), from -> from + size)
                .mapToObj(from -> words.subList(from, Math.min(words.size(), from + size)))
                .toList();
    }

    private static <T> String each(List<T> items, BiFunction<T, Integer, String> entry) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> entry.apply(items.get(i), i))
                .collect(joining(",\n "));
    }

    private List<GeneratedFile> emit(String packageName) {
        return DriversTest.emit("module.yaml", folder, new DriverOptions(packageName, Optional.empty()));
    }

    private void write(String name, String spec) throws IOException {
        Files.writeString(folder.resolve(name + ".yaml"), "format: 1\n" + spec);
    }
}
