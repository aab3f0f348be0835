/** Turns a checked module into the files of its driver. */
@NullMarked
package dev.panelgen.emit;

import org.jspecify.annotations.NullMarked;
