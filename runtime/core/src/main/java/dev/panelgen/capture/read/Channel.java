package dev.panelgen.capture.read;

/**
 * One recorded line.
 *
 * @param name its own name; for a bit of a vector, such as {@code data[3]}
 * @param scope the scopes around it, each followed by a dot
 * @param wire the same for channels that are one line under several names
 */
public record Channel(String name, String scope, String wire) {
    public String path() {
        return scope + name;
    }
}
