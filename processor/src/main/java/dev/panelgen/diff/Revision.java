package dev.panelgen.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.panelgen.spec.SpecFile;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files of a repository as they were at one commit. */
record Revision(Git git, Path root, String name, String commit) {
    private static final Pattern BLOB = Pattern.compile("\\p{XDigit}+ blob (\\d+)\n");

    /** Returns a spec as it was. It finds its bases and controllers at the same revision. */
    static SpecFile read(Git git, String name, Path spec) throws IOException {
        if (name.isEmpty() || name.startsWith("-") || name.chars().anyMatch(Character::isISOControl)) {
            throw new IOException("'" + name + "' is not a revision. Name a commit, branch or tag, as in git:HEAD~1.");
        }
        Path absolute = spec.toAbsolutePath().normalize();
        Path folder = absolute;
        // The spec and its folder may have been deleted since.
        while (!Files.isDirectory(folder) && folder.getParent() != null) {
            folder = folder.getParent();
        }
        Path real = folder.toRealPath();
        Git.Answer up = git.run(real, "", "rev-parse", "--show-cdup");
        if (!up.succeeded()) {
            throw new IOException("git finds no repository that holds " + absolute + ". It says: " + up.complaint());
        }
        Path root = real.resolve(up.text()).normalize();
        // Resolved first, since a suffix would become part of a search such as :/text.
        Git.Answer found = resolve(git, root, name);
        found = found.succeeded() ? resolve(git, root, found.text() + "^{commit}") : found;
        if (!found.succeeded() || !found.text().matches("\\p{XDigit}+")) {
            throw new IOException("the repository " + root + " has no revision '" + name
                    + "'. Name a commit, branch or tag; a shallow clone may have to fetch it first.");
        }
        Path path = real.resolve(folder.relativize(absolute));
        return new Revision(git, root, name, found.text())
                .file(path)
                .orElseThrow(() -> new IOException(root.relativize(path) + " does not exist at revision '" + name
                        + "'. For a spec that has moved, give its old path as 'module' and its new one as 'to'."));
    }

    private static Git.Answer resolve(Git git, Path root, String name) throws IOException {
        return git.run(root, "", "rev-parse", "--verify", "--quiet", "--end-of-options", name);
    }

    private Optional<SpecFile> file(Path path) throws IOException {
        if (!path.startsWith(root)) {
            // No revision holds it, so it is the same for all.
            return Optional.of(path).filter(Files::isRegularFile).map(SpecFile::of);
        }
        String inside = root.relativize(path).toString().replace(File.separatorChar, '/');
        if (inside.contains("\n")) {
            return Optional.empty();
        }
        // On standard input a path needs no quoting, and no locale changes it.
        Git.Answer answer = git.run(root, commit + ":" + inside + "\n", "cat-file", "--batch", "--follow-symlinks");
        if (!answer.succeeded()) {
            throw new IOException("git cannot read " + inside + " at '" + name + "'. It says: " + answer.complaint());
        }
        String output = new String(answer.output(), ISO_8859_1);
        Matcher header = BLOB.matcher(output);
        if (!header.lookingAt()) {
            return Optional.empty();
        }
        int end = (int) Math.min(output.length(), header.end() + Long.parseLong(header.group(1)));
        return Optional.of(new Blob(this, path, "git:" + name + ":" + inside, output.substring(header.end(), end)));
    }

    /** Its bytes are held as Latin-1, one to a character. */
    private record Blob(Revision revision, Path path, String name, String bytes) implements SpecFile {
        @Override
        public String fileName() {
            return Objects.toString(path.getFileName(), "");
        }

        @Override
        public InputStream open() {
            return new ByteArrayInputStream(bytes.getBytes(ISO_8859_1));
        }

        @Override
        public Optional<SpecFile> sibling(String relativePath) {
            try {
                return revision.file(path.resolveSibling(relativePath).normalize());
            } catch (InvalidPathException e) {
                return Optional.empty();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
