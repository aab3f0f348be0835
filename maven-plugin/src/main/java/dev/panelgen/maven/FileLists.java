package dev.panelgen.maven;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Which owner wrote which files. The lists lie in the output folder itself, so they are committed along with it. */
final class FileLists {
    private static final String FOLDER = ".panelgen";
    private static final String SUFFIX = ".list";
    private static final String HEADER =
            "# The files that panelgen keeps up to date here. Commit this list with them.\n";

    private FileLists() {}

    static Map<String, Set<String>> read(Path root) throws IOException {
        Map<String, Set<String>> lists = new TreeMap<>();
        if (Files.isDirectory(root.resolve(FOLDER))) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(root.resolve(FOLDER), "*" + SUFFIX)) {
                for (Path file : files) {
                    String name = file.getFileName().toString();
                    lists.put(name.substring(0, name.length() - SUFFIX.length()), paths(file));
                }
            }
        }
        return lists;
    }

    static void write(Path root, String owner, Set<String> paths) throws IOException {
        String text =
                new TreeSet<>(paths).stream().map(path -> path + "\n").collect(Collectors.joining("", HEADER, ""));
        OutputFile.write(root.resolve(FOLDER).resolve(owner + SUFFIX), text);
    }

    private static Set<String> paths(Path list) throws IOException {
        return OutputFile.read(list)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
