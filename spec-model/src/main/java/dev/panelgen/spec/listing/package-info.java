/** Reads the init code that vendors print in C, and writes it as the steps of a spec. */
@NullMarked
package dev.panelgen.spec.listing;

import org.jspecify.annotations.NullMarked;
