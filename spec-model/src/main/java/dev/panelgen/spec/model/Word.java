package dev.panelgen.spec.model;

import java.util.List;

/**
 * One parameter of a DCS command or its reply: up to four bytes, the high one first.
 *
 * @param bytes its length
 * @param fields its fields; none if the whole word is fixed
 * @param fixed the value of the bits that are in no field
 */
public record Word(int bytes, List<Field> fields, long fixed) {}
