/** Writes a module's timing checker. */
@NullMarked
package dev.panelgen.emit.timing;

import org.jspecify.annotations.NullMarked;
