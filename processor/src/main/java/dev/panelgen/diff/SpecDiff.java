package dev.panelgen.diff;

import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.model.ModuleSpec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How two versions of a module differ in meaning. */
public final class SpecDiff {
    /** Whatever Markdown or HTML could take for syntax. An underscore within a word is none. */
    private static final Pattern MARKUP =
            Pattern.compile("[&<|`*\\[\\]\\\\~$#@]|(?<!-)>|:(?=//)|(?<=www)\\.|(?<!\\p{Alnum})_|_(?!\\p{Alnum})");

    private final Version from;
    private final Version to;
    private final List<Change> changes;

    /**
     * One side of a comparison.
     *
     * @param label where it came from, as the user would say it
     * @param module what it resolves to
     */
    public record Version(String label, ModuleSpec module) {}

    private SpecDiff(Version from, Version to, List<Change> changes) {
        this.from = from;
        this.to = to;
        this.changes = changes;
    }

    /**
     * {@return what changes from one version to the other}
     *
     * @throws GenerationException if there is no Java compiler to read the generated sources
     * @throws IOException if the compiler cannot read them
     */
    public static SpecDiff between(Version from, Version to) throws GenerationException, IOException {
        ModuleOutline before = new ModuleOutline(from.module());
        ModuleOutline after = new ModuleOutline(to.module());
        // Controllers of two protocols share nothing, and the change of name says it all.
        boolean oneFamily = from.module().getClass().equals(to.module().getClass());
        List<Change> changes = new ArrayList<>();
        for (Topic topic : Topic.values()) {
            if (topic != Topic.CONTROLLER || oneFamily) {
                changes.addAll(new OutlineDiff(topic).compare("", before.get(topic), after.get(topic)));
            }
        }
        changes.addAll(ApiDiff.compare(from.module(), to.module()));
        return new SpecDiff(from, to, List.copyOf(changes));
    }

    /** {@return the name of the module in the newer version} */
    public String moduleName() {
        return to.module().name();
    }

    /** {@return the report for a terminal} */
    public String text() {
        StringBuilder out = new StringBuilder(title() + "\n" + summary() + "\n");
        for (Topic topic : topics()) {
            out.append('\n').append(topic.title()).append('\n');
            on(topic).forEach(change -> out.append("  ").append(line(change)).append('\n'));
        }
        return out.toString();
    }

    /** {@return the report for a pull request, in which no text from a spec acts as markup} */
    public String markdown() {
        StringBuilder out = new StringBuilder("## " + escaped(title()) + "\n\n" + summary() + "\n");
        for (Topic topic : topics()) {
            out.append("\n### ").append(topic.title()).append("\n\n| What | Before | After | |\n|---|---|---|---|\n");
            for (Change change : on(topic)) {
                String remark = escaped(remark(change));
                List<String> cells = List.of(
                        escaped(change.subject()),
                        escaped(change.before()),
                        escaped(change.after()),
                        change.isBreaking() ? "**" + remark + "**" : remark);
                out.append("| ").append(String.join(" | ", cells)).append(" |\n");
            }
        }
        return out.toString();
    }

    private List<Topic> topics() {
        return changes.stream().map(Change::topic).distinct().sorted().toList();
    }

    private List<Change> on(Topic topic) {
        return changes.stream().filter(change -> change.topic() == topic).toList();
    }

    private String title() {
        return Change.oneLine(moduleName() + ": from " + from.label() + " to " + to.label());
    }

    private String summary() {
        if (changes.isEmpty()) {
            return "No change: the two mean the same.";
        }
        String count = changes.size() + (changes.size() == 1 ? " change" : " changes");
        if (topics().equals(List.of(Topic.PROSE))) {
            return count + ", in prose only. No change on the wire, in limits or in the Java API.";
        }
        long breaks = changes.stream().filter(Change::isBreaking).count();
        if (breaks > 0) {
            return count + ", of which " + breaks + (breaks == 1 ? " breaks" : " break") + " the Java API.";
        }
        return count + ". The Java API " + (on(Topic.API).isEmpty() ? "is the same." : "stays compatible.");
    }

    private static String line(Change change) {
        boolean both = !change.before().isEmpty() && !change.after().isEmpty();
        String remark = change.remark().isEmpty() ? "" : "  [" + change.remark() + "]";
        String values = both ? change.before() + " -> " + change.after() : change.before() + change.after();
        return (both ? "changed" : presence(change)) + " " + change.subject() + ": " + values + remark;
    }

    private static String remark(Change change) {
        boolean both = !change.before().isEmpty() && !change.after().isEmpty();
        return both
                ? change.remark()
                : presence(change).strip() + (change.remark().isEmpty() ? "" : ", ") + change.remark();
    }

    private static String presence(Change change) {
        return change.before().isEmpty() ? "added  " : "removed";
    }

    private static String escaped(String text) {
        return MARKUP.matcher(text).replaceAll(found -> {
            char sign = found.group().charAt(0);
            // Hosts link mentions and issue numbers after they have read the entities.
            String apart = sign == '@' || sign == '#' ? "&#8203;" : "";
            return Matcher.quoteReplacement("&#" + (int) sign + ";" + apart);
        });
    }
}
