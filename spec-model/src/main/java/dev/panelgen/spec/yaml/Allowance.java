package dev.panelgen.spec.yaml;

import dev.panelgen.spec.text.TextDecoder;

/**
 * What a spec and its bases may hold together. A load reads at most three of those, a module, its controller and its
 * touch chip, and these fit a heap of 256 MB.
 */
public final class Allowance {
    /** Each takes a hundred bytes of memory, and as few as two of the file. */
    static final int MOST_NODES = 500_000;

    static final int MOST_CHARACTERS = TextDecoder.LARGEST_FILE;

    private int nodes;
    private int characters;

    /** Starts with nothing read. */
    public Allowance() {}

    /** Counts a key or a value, and returns whether there was room for it. */
    boolean takeNode() {
        return ++nodes <= MOST_NODES;
    }

    /** Counts a file's text, which is kept for findings to quote, and returns whether there was room for it. */
    boolean takeText(String text) {
        characters += text.length();
        return characters <= MOST_CHARACTERS;
    }
}
