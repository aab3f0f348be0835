package dev.panelgen.examples.benchmarks;

import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.generate.DriverSet;
import dev.panelgen.spec.Catalogue;
import dev.panelgen.spec.LoadResult;
import dev.panelgen.spec.SpecLoader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The generator, from reading YAML to Java text, against the compiler that runs after it. Neither writes a file. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 6, time = 2)
@Measurement(iterations = 3, time = 2)
public class GenerationBenchmark extends Defaults {
    private static final List<String> FIVE =
            List.of("WF24LTYAJDNN0", "WF43WTYBEDSG0", "WF50FSYBGDSGA", "RFE430W-EYW-DSG", "WF43HSIAEDNGB");

    /** Generates the five datasheet modules. */
    @Benchmark
    public List<GeneratedFile> generateFive() throws GenerationException {
        return generate(FIVE);
    }

    /** Compiles what that gives. */
    @Benchmark
    public int javacFive(Output output) throws IOException {
        return Javac.compile(output.files);
    }

    /** Generates many modules in one go. An operation takes seconds, so there are few. */
    @Benchmark
    @Warmup(iterations = 1, time = 12)
    @Measurement(iterations = 2, time = 3)
    public List<GeneratedFile> generateMany(Copies copies) throws GenerationException {
        return generate(copies.paths);
    }

    /** Starts afresh, as a build does, so nothing that was read is kept from one operation to the next. */
    private static List<GeneratedFile> generate(List<String> specs) throws GenerationException {
        SpecLoader loader = new SpecLoader();
        DriverSet drivers = new DriverSet();
        for (String spec : specs) {
            LoadResult result = loader.load(spec, Path.of(""));
            drivers.add(
                    result.module().orElseThrow(() -> new IllegalStateException(spec + ": " + result.diagnostics())),
                    "measured",
                    "",
                    "");
        }
        return drivers.files();
    }

    /** The five modules' sources. */
    @State(Scope.Thread)
    public static class Output {
        List<GeneratedFile> files = List.of();

        /** Generates them. */
        @Setup
        public void prepare() throws GenerationException {
            files = generate(FIVE);
        }
    }

    /** Files that repeat the five modules in turn, each under a name of its own. */
    @State(Scope.Thread)
    @SuppressWarnings("NullAway.Init") // JMH calls the setup.
    public static class Copies {
        /** How many. */
        @Param({"50", "500"})
        public int specs;

        final List<String> paths = new ArrayList<>();
        private Path folder;

        /** Writes them. */
        @Setup
        public void write() throws IOException {
            folder = Files.createTempDirectory("panelgen-specs");
            for (int i = 0; i < specs; i++) {
                String original = FIVE.get(i % FIVE.size());
                try (InputStream in = Catalogue.module(original).orElseThrow().open()) {
                    String text = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .replace("module: " + original, "module: COPY" + i);
                    paths.add(Files.writeString(folder.resolve("COPY" + i + ".yaml"), text)
                            .toString());
                }
            }
        }

        /** Deletes them. */
        @TearDown
        public void delete() throws IOException {
            for (String path : paths) {
                Files.delete(Path.of(path));
            }
            Files.delete(folder);
        }
    }
}
