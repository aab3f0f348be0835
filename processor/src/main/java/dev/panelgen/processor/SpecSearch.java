package dev.panelgen.processor;

import dev.panelgen.failure.Failure;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.SpecFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** Finds a user's spec. Each build tool shows resources to a processor in another place, so all are tried. */
final class SpecSearch {
    static final String DIRECTORY_OPTION = "panelgen.specDirectory";

    private static final List<StandardLocation> LOCATIONS =
            List.of(StandardLocation.CLASS_OUTPUT, StandardLocation.CLASS_PATH, StandardLocation.SOURCE_PATH);

    private final Filer filer;
    private final Optional<String> directory;

    SpecSearch(Filer filer, Optional<String> directory) {
        this.filer = filer;
        this.directory = directory;
    }

    SpecFile find(String path) throws GenerationException {
        List<String> tried = new ArrayList<>();
        return inDirectory(path, tried)
                .or(() -> amongResources(path, tried))
                .orElseThrow(() -> new GenerationException(
                        Failure.SPEC_NOT_FOUND,
                        "cannot find " + path + ". Tried:\n  " + String.join("\n  ", tried)
                                + "\nPut it under src/main/resources, or name its folder with -A" + DIRECTORY_OPTION
                                + "=FOLDER."));
    }

    private Optional<SpecFile> inDirectory(String path, List<String> tried) {
        try {
            Optional<Path> file = directory.map(folder -> Path.of(folder, path).toAbsolutePath());
            file.ifPresent(place -> tried.add("-A" + DIRECTORY_OPTION + ": " + place));
            return file.filter(Files::isRegularFile).map(SpecFile::of);
        } catch (InvalidPathException e) {
            tried.add("-A" + DIRECTORY_OPTION + ": " + e.getMessage());
            return Optional.empty();
        }
    }

    private Optional<SpecFile> amongResources(String path, List<String> tried) {
        String name = normalised(path);
        for (StandardLocation location : LOCATIONS) {
            String place = name;
            try {
                FileObject file = filer.getResource(location, "", name);
                place = file.getName();
                // Some compilers hand out a file that is not there.
                file.openInputStream().close();
                return Optional.of(new Resource(name, file));
            } catch (IOException | RuntimeException e) {
                // Compilers refuse a location that is not set, each with an exception of its own.
                tried.add(location + ": " + place);
            }
        }
        return Optional.empty();
    }

    /** A filer takes no {@code .} or {@code ..}, which a spec may well use to name its neighbours. */
    private static String normalised(String path) {
        Deque<String> names = new ArrayDeque<>();
        for (String name : path.split("[/\\\\]", -1)) {
            if (name.equals("..") && !names.isEmpty() && !names.getLast().equals("..")) {
                names.removeLast();
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        return String.join("/", names);
    }

    /** Goes by its resource path: the file itself is often the build's copy, which nobody should edit. */
    private final class Resource implements SpecFile {
        private final String path;
        private final FileObject file;

        Resource(String path, FileObject file) {
            this.path = path;
            this.file = file;
        }

        @Override
        public String name() {
            return path;
        }

        @Override
        public String fileName() {
            return path.substring(path.lastIndexOf('/') + 1);
        }

        @Override
        public InputStream open() throws IOException {
            return file.openInputStream();
        }

        @Override
        public Optional<SpecFile> sibling(String relativePath) {
            return amongResources(path + "/../" + relativePath, new ArrayList<>());
        }
    }
}
