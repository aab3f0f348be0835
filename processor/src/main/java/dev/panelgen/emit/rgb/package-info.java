/** Writes the driver of a bare RGB panel. */
@NullMarked
package dev.panelgen.emit.rgb;

import org.jspecify.annotations.NullMarked;
