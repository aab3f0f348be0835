package dev.panelgen.spec.consistency;

import java.util.Locale;

/** The three cells of a row. */
enum Column {
    MIN,
    TYP,
    MAX;

    /** Returns the column in which the reciprocal stands: the fastest clock has the shortest period. */
    Column opposite() {
        return this == MIN ? MAX : this == MAX ? MIN : TYP;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
