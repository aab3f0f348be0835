package dev.panelgen.generate;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.List;

/** Shows how a text changed, in the unified form that reviewers know. */
public final class TextDiff {
    private static final int CONTEXT_LINES = 2;

    private TextDiff() {}

    /** {@return the lines of a diff between two versions of one file; none if only their line ends differ} */
    public static List<String> unified(String path, String before, String after) {
        List<String> old = before.lines().toList();
        return UnifiedDiffUtils.generateUnifiedDiff(
                "a/" + path, "b/" + path, old, DiffUtils.diff(old, after.lines().toList()), CONTEXT_LINES);
    }
}
