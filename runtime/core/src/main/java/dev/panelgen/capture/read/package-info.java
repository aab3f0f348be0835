/** Streams the levels in a VCD or sigrok file, in constant memory. */
@NullMarked
package dev.panelgen.capture.read;

import org.jspecify.annotations.NullMarked;
