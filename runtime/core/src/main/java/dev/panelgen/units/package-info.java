/** Exact numbers with units. */
@NullMarked
package dev.panelgen.units;

import org.jspecify.annotations.NullMarked;
