package dev.panelgen.emit;

import dev.panelgen.spec.model.Part;

/** Names for the files that are not Java sources. */
public final class FileNames {
    private FileNames() {}

    /** {@return the part number as a file name that stays in its folder and is no option on a command line} */
    public static String of(Part part) {
        return part.name().replaceAll("^-|[^A-Za-z0-9_-]+", "_");
    }
}
