package dev.panelgen.maven;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.file.WholeFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kills a real process in the middle of a file. The specs change before that run, and again before the next. */
class KilledRunTest {
    private static final Owner OWNER = new Owner("default", Set.of(), Set.of());
    private static final List<GeneratedFile> BEFORE = files("before", "old/A", "p/B", "p/C");
    private static final List<GeneratedFile> KILLED = files("killed", "p/B", "brief/D", "brief/E", "other/deep/F");
    private static final List<GeneratedFile> NEXT = files("next", "p/B", "p/G");

    @TempDir
    Path temp;

    /** The run first removes old/A and p/C, so these are the changes that write its four files. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    @Timeout(120)
    void filesStayWholeAndTheNextRunEqualsACleanOne(int change) throws Exception {
        Path root = temp.resolve("killed");
        generate(root, BEFORE);
        Process child = ChildJvm.of(Child.class, root.toString(), String.valueOf(change))
                .start();
        try {
            assertThat(child.inputReader().readLine()).isEqualTo("half-way");
        } finally {
            child.destroyForcibly().waitFor();
        }

        Map<String, String> left = tree(root);
        assertThat(left.keySet().stream().filter(path -> path.contains("draft")))
                .hasSize(1);
        left.forEach((path, content) -> {
            if (path.endsWith(".java")) {
                assertThat(Stream.concat(BEFORE.stream(), KILLED.stream())).contains(new GeneratedFile(path, content));
            }
        });

        generate(root, NEXT);
        generate(temp.resolve("clean"), NEXT);
        assertThat(tree(root)).isEqualTo(tree(temp.resolve("clean")));
    }

    private static List<GeneratedFile> files(String version, String... names) {
        return Stream.of(names)
                .map(name -> new GeneratedFile(
                        name + ".java", "// " + OutputFolder.MARK + "\n" + name + " " + version + "\n"))
                .toList();
    }

    private static void generate(Path root, List<GeneratedFile> files) throws Exception {
        OutputFolder folder = OutputFolder.read(root, OWNER, files);
        folder.apply(folder.changes());
    }

    private static Map<String, String> tree(Path root) throws IOException {
        Map<String, String> tree = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.toList()) {
                tree.put(
                        root.relativize(path).toString().replace('\\', '/'),
                        Files.isDirectory(path) ? "a folder" : Files.readString(path));
            }
        }
        return tree;
    }

    /** Applies the changes up to the one that is named, writes half of that one, and waits to be killed. */
    static final class Child {
        public static void main(String[] args) throws Exception {
            Path root = Path.of(args[0]);
            int fatal = Integer.parseInt(args[1]);
            OutputFolder folder = OutputFolder.read(root, OWNER, KILLED);
            List<Change> changes = folder.changes();
            folder.apply(new AbstractList<>() {
                @Override
                public Change get(int index) {
                    try {
                        if (index == fatal && isApplied(root, changes.get(index - 1))) {
                            hangIn(root, changes.get(index));
                        }
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                    return changes.get(index);
                }

                @Override
                public int size() {
                    return changes.size();
                }
            });
        }

        private static boolean isApplied(Path root, Change change) throws IOException {
            Path file = root.resolve(change.path());
            return change.wanted().equals(Files.exists(file) ? Optional.of(Files.readString(file)) : Optional.empty());
        }

        private static void hangIn(Path root, Change change) throws IOException {
            byte[] bytes = change.wanted().orElseThrow().getBytes(UTF_8);
            try (WholeFile file = new WholeFile(root.resolve(change.path()))) {
                file.out().write(bytes, 0, bytes.length / 2);
                file.out().flush();
                System.out.println("half-way");
                // Returns only if the test itself has died.
                System.exit(System.in.read());
            }
        }
    }
}
