package dev.panelgen.timing;

import java.util.regex.Pattern;

/**
 * Where a number comes from.
 *
 * @param document the datasheet or other document, such as {@code WF24LTYAJDNN0 datasheet}
 * @param section its section number or heading; empty where the spec names none
 */
public record Source(String document, String section) {
    private static final Pattern NUMBERED =
            Pattern.compile("[A-Z]?[0-9.]*[0-9][a-z]?([ ,].*|-[0-9].*)?|[A-Z](\\.[0-9]+)*");

    /** {@return the document, and the section by its number or else by its heading in quotes} */
    @Override
    public String toString() {
        if (section.isEmpty()) {
            return document;
        }
        return document + (NUMBERED.matcher(section).matches() ? ", section " + section : ", \"" + section + "\"");
    }
}
