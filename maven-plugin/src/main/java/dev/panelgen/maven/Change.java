package dev.panelgen.maven;

import dev.panelgen.generate.TextDiff;
import java.util.List;
import java.util.Optional;

/**
 * A file that is not as it should be.
 *
 * @param path below the output folder, with forward slashes
 * @param found what it holds; empty if it is missing
 * @param wanted what it should hold; empty if it is an orphan
 */
record Change(String path, Optional<String> found, Optional<String> wanted) {
    private static final int MAX_DIFF_LINES = 200;

    String describe() {
        if (found.isEmpty()) {
            return path + ": missing";
        }
        if (wanted.isEmpty()) {
            return path + ": no longer generated";
        }
        List<String> diff = TextDiff.unified(path, found.get(), wanted.get());
        if (diff.isEmpty()) {
            return path + ": only its line ends differ. Have Git keep them: 'text eol=lf' in .gitattributes.";
        }
        int shown = Math.min(diff.size(), MAX_DIFF_LINES);
        return String.join("\n", diff.subList(0, shown))
                + (shown < diff.size() ? "\n... and " + Words.count(diff.size() - shown, "more line") : "");
    }
}
