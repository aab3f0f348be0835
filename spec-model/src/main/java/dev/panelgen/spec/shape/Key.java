package dev.panelgen.spec.shape;

/**
 * One key of a mapping.
 *
 * @param name its spelling
 * @param shape its value
 * @param required whether it must be there
 * @param description what it means, for authors
 */
public record Key<T>(String name, Shape<T> shape, boolean required, String description) {}
