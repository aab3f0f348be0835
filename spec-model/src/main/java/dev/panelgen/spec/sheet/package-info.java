/** Reads and checks what every module's datasheet states, whatever its protocol. */
@NullMarked
package dev.panelgen.spec.sheet;

import org.jspecify.annotations.NullMarked;
