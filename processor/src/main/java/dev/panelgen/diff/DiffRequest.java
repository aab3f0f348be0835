package dev.panelgen.diff;

import dev.panelgen.failure.Failure;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.Catalogue;
import dev.panelgen.spec.LoadResult;
import dev.panelgen.spec.SpecLoader;
import dev.panelgen.spec.diagnostic.Diagnostic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What a user asks to compare. Each side is a catalogue name, a path or {@code git:REV}.
 *
 * @param from the older side
 * @param to the newer side; empty for the spec as it is now
 * @param module the spec that {@code git:REV} and an empty side mean; empty to take it from the other side
 * @param baseDirectory where relative paths start
 */
public record DiffRequest(String from, String to, String module, Path baseDirectory) {
    private static final String GIT = "git:";

    /** {@return whether a side is about a spec that nothing here names} */
    public boolean lacksModule() {
        return module.isEmpty() && !isSpec(to) && (to.isEmpty() || !isSpec(from));
    }

    /**
     * Reads both sides and compares them.
     *
     * @param findings takes the errors of both sides and the warnings of the newer one
     * @return the differences
     * @throws GenerationException if a side cannot be found, is invalid, or is no module
     * @throws IOException if the generated sources cannot be read
     */
    public SpecDiff compare(Consumer<String> findings) throws GenerationException, IOException {
        String spec = module.isEmpty() ? (isSpec(to) ? to : from) : module;
        if (!isSpec(from) || to.startsWith(GIT)) {
            spec = tracked(spec);
        }
        String newer = to.isEmpty() ? spec : to;
        LoadResult before = load(from, spec);
        LoadResult after = load(newer, spec);
        Stream.concat(before.diagnostics().stream().filter(Diagnostic::isError), after.diagnostics().stream())
                .map(Diagnostic::render)
                .distinct()
                .forEach(findings);
        return SpecDiff.between(version(from, spec, before), version(newer, spec, after));
    }

    private static boolean isSpec(String side) {
        return !side.isEmpty() && !side.startsWith(GIT);
    }

    /** The catalogue has no history, but the repository may hold the file of that name. */
    private String tracked(String spec) throws GenerationException {
        if (!Catalogue.modules().contains(spec)) {
            return spec;
        }
        try {
            String listed = Git.INSTALLED
                    .run(baseDirectory.toAbsolutePath(), "", "ls-files", "-z", "--", ":(top,glob)**/" + spec + ".yaml")
                    .text();
            List<String> paths =
                    Stream.of(listed.split("\0")).filter(it -> !it.isEmpty()).toList();
            if (paths.size() != 1) {
                throw new IOException("git:REV needs a file, and git tracks " + paths.size() + " named " + spec
                        + ".yaml here. Give the spec's path with -Dpanelgen.module=...");
            }
            return paths.get(0);
        } catch (IOException e) {
            throw gitFailure(e);
        }
    }

    private LoadResult load(String side, String spec) throws GenerationException {
        if (isSpec(side)) {
            return new SpecLoader().load(side, baseDirectory);
        }
        try {
            String revision = side.substring(GIT.length());
            return new SpecLoader().load(Revision.read(Git.INSTALLED, revision, baseDirectory.resolve(spec)));
        } catch (IOException | InvalidPathException e) {
            throw gitFailure(e);
        } catch (UncheckedIOException e) {
            throw gitFailure(Objects.requireNonNull(e.getCause()));
        }
    }

    private static GenerationException gitFailure(Exception cause) {
        return new GenerationException(Failure.GIT, String.valueOf(cause.getMessage()));
    }

    private static SpecDiff.Version version(String side, String spec, LoadResult result) throws GenerationException {
        String label = isSpec(side) ? side : spec + " at " + side;
        if (result.hasErrors()) {
            throw new GenerationException(
                    Failure.INVALID_SPEC, label + " has errors, shown above. Nothing was compared.");
        }
        return new SpecDiff.Version(label, result.module().orElseThrow(() -> GenerationException.notAModule(label)));
    }
}
