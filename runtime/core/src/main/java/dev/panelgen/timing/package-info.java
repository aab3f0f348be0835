/** Datasheet limits, and where each comes from. */
@NullMarked
package dev.panelgen.timing;

import org.jspecify.annotations.NullMarked;
