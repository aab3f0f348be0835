package dev.panelgen.spec.model;

import dev.panelgen.spec.diagnostic.Position;

/**
 * A value and its place in a spec.
 *
 * @param <T> the value's type
 * @param value the value
 * @param position where it stands
 */
public record Located<T>(T value, Position position) {}
