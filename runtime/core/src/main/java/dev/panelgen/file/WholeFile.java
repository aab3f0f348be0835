package dev.panelgen.file;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file being written: a hidden draft beside it, which takes its place when it is finished and else is removed. */
public final class WholeFile implements Closeable {
    private static final String DRAFT = ".panelgen-draft-";
    private static final Pattern DRAFT_OF_PROCESS = Pattern.compile(Pattern.quote(DRAFT) + "(\\d{1,18})-.*");

    private final Path file;
    private final Path draft;
    private final OutputStream out;

    /** Begins a file, and makes its folder if need be. */
    public WholeFile(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new IOException("cannot write " + file + ": it is a folder");
        }
        // createDirectories refuses a link to a folder.
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        removeAbandonedDrafts(file);
        this.file = file;
        // Not createTempFile, whose owner-only permissions would stay with the result.
        draft = folder.resolve(DRAFT + ProcessHandle.current().pid() + "-" + UUID.randomUUID());
        out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16);
    }

    /** Writes a file in one step. */
    public static void write(Path file, byte[] bytes) throws IOException {
        try (WholeFile whole = new WholeFile(file)) {
            whole.out.write(bytes);
            whole.finish();
        }
    }

    /** Removes the drafts that killed processes left in a file's folder. */
    public static void removeAbandonedDrafts(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            return;
        }
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, DRAFT + "*")) {
            for (Path draft : drafts) {
                if (isAbandoned(draft)) {
                    // Unlike Files, this does not throw for another user's draft, which is no reason to fail.
                    draft.toFile().delete();
                }
            }
        }
    }

    /** {@return where the content goes} */
    public OutputStream out() {
        return out;
    }

    /** Puts what was written in the file's place. */
    public void finish() throws IOException {
        out.close();
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        try {
            out.close();
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A process that began after the draft was written only has the writer's id, as is usual in a container. */
    private static boolean isAbandoned(Path draft) {
        Matcher name = DRAFT_OF_PROCESS.matcher(String.valueOf(draft.getFileName()));
        long written = draft.toFile().lastModified();
        return name.matches()
                && ProcessHandle.of(Long.parseLong(name.group(1)))
                        .map(writer -> writer.info()
                                .startInstant()
                                .map(start -> start.toEpochMilli() > written)
                                .orElse(false))
                        .orElse(true);
    }
}
