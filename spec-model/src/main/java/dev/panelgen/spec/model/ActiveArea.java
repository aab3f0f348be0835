package dev.panelgen.spec.model;

import dev.panelgen.units.Rational;

/**
 * The physical size of a screen, seen upright.
 *
 * @param widthMillimetres its width
 * @param heightMillimetres its height
 */
public record ActiveArea(Rational widthMillimetres, Rational heightMillimetres) {}
