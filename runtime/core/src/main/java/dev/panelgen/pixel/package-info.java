/** Pixels on their way from a caller's array or image to the bytes and words of a bus. */
@NullMarked
package dev.panelgen.pixel;

import org.jspecify.annotations.NullMarked;
