package dev.panelgen.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.panelgen.spec.text.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs git with no shell, for a bounded time and a bounded answer. */
record Git(String program, Duration timeLimit) {
    static final Git INSTALLED = new Git("git", Duration.ofSeconds(30));

    /** Just more than a spec may have, so that the reader's own limit speaks of a file that is cut here. */
    private static final int LARGEST_ANSWER = TextDecoder.LARGEST_FILE + 4096;

    @SuppressWarnings("ArrayRecordComponent") // Answers are read once and never compared.
    record Answer(boolean succeeded, byte[] output, String complaint) {
        String text() {
            return new String(output, UTF_8).strip();
        }
    }

    Answer run(Path folder, String input, String... arguments) throws IOException {
        Process process = start(folder, arguments);
        try {
            Future<byte[]> errors = inBackground(() -> read(process.getErrorStream()));
            return inBackground(() -> {
                        try (OutputStream in = process.getOutputStream()) {
                            in.write(input.getBytes(UTF_8));
                        }
                        byte[] output = read(process.getInputStream());
                        return output.length == LARGEST_ANSWER
                                ? new Answer(true, output, "")
                                : new Answer(process.waitFor() == 0, output, new String(errors.get(), UTF_8).strip());
                    })
                    .get(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new IOException("git " + arguments[0] + " gave no answer in " + timeLimit.toSeconds() + " s.", e);
        } catch (ExecutionException e) {
            throw new IOException("git " + arguments[0] + " failed: " + e.getCause(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for git.");
        } finally {
            process.destroyForcibly();
        }
    }

    private Process start(Path folder, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(program));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        // A hook sets these for its own folder, and the spec's folder must decide.
        builder.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
        builder.environment().put("GIT_TERMINAL_PROMPT", "0");
        try {
            return builder.start();
        } catch (IOException e) {
            throw new IOException("cannot run git. Install it and put it on the PATH, or compare two files.", e);
        }
    }

    private static byte[] read(InputStream stream) throws IOException {
        try (stream) {
            return stream.readNBytes(LARGEST_ANSWER);
        }
    }

    private static <T> Future<T> inBackground(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task, "panelgen-git");
        thread.setDaemon(true);
        thread.start();
        return task;
    }
}
