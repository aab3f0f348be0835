package dev.panelgen.spec.model;

import dev.panelgen.spec.diagnostic.Position;

/**
 * One documented value of a field.
 *
 * @param name its name
 * @param value its number
 * @param position where it stands
 */
public record NamedValue(String name, long value, Position position) {}
