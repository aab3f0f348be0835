/** Modules with an EVE graphics controller, which draws from a display list. */
@NullMarked
package dev.panelgen.eve;

import org.jspecify.annotations.NullMarked;
