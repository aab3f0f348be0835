package dev.panelgen.emit;

/**
 * One file of output.
 *
 * @param path relative, with slashes
 * @param content its text
 */
public record GeneratedFile(String path, String content) {}
