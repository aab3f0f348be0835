/** Writes a touch chip's class, and what a touch sensor adds to the driver of any kind of module. */
@NullMarked
package dev.panelgen.emit.touch;

import org.jspecify.annotations.NullMarked;
