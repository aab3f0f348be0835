package dev.panelgen.timing;

/**
 * Where a number comes from.
 *
 * @param document the datasheet or other document, such as {@code WF24LTYAJDNN0 datasheet}
 * @param section its section number or heading; empty where the spec names none
 */
public record Source(String document, String section) {
    @Override
    public String toString() {
        return section.isEmpty() ? document : document + ", section " + section;
    }
}
