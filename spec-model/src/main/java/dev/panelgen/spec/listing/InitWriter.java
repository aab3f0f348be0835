package dev.panelgen.spec.listing;

import static java.util.stream.Collectors.joining;

import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.text.YamlText;
import java.util.List;

/** Writes entries as the {@code init} block of a spec. */
final class InitWriter {
    private InitWriter() {}

    /** A register has one value, and a command has a list. */
    static String write(List<Entry> entries, String source, String controller, boolean asLists) {
        StringBuilder text = new StringBuilder(ImportedInit.FIRST_WORDS + " from "
                + Comments.oneLine(source + " for " + controller) + ". Paste it into a spec.\ninit:\n  steps:\n");
        for (Entry entry : entries) {
            if (entry instanceof Entry.Write write) {
                String values = write.values().stream().map(Located::value).collect(joining(", "));
                String arguments = values.isEmpty()
                        ? (write.note().isEmpty() ? "" : ": []")
                        : asLists ? ": [" + values + "]" : ": " + values;
                step(text, YamlText.scalar(write.name().value()) + arguments, write.note());
            } else if (entry instanceof Entry.Wait wait) {
                step(text, "wait: " + YamlText.duration(wait.duration()), wait.note());
            } else if (entry instanceof Entry.Gap gap) {
                text.append("    # NOT IMPORTED, line ")
                        .append(gap.position().line())
                        .append(": ")
                        .append(gap.text());
                text.append(gap.note().isEmpty() ? "" : " (" + gap.note() + ")").append('\n');
            }
        }
        return text.toString();
    }

    private static void step(StringBuilder text, String step, String note) {
        text.append("    - ").append(step).append('\n');
        if (!note.isEmpty()) {
            text.append("      note: ").append(YamlText.quoted(note)).append('\n');
        }
    }
}
