/** Finds what a frame changes, and the cheapest way to send that. */
@NullMarked
package dev.panelgen.update;

import org.jspecify.annotations.NullMarked;
