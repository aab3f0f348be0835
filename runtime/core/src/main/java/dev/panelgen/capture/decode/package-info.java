/** Follows the edges of a bus, to find its traffic and the intervals that a datasheet limits. */
@NullMarked
package dev.panelgen.capture.decode;

import org.jspecify.annotations.NullMarked;
