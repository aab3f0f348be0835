/** Keeps the worst case of each limit, from the intervals that a decoder finds. */
@NullMarked
package dev.panelgen.capture.meter;

import org.jspecify.annotations.NullMarked;
