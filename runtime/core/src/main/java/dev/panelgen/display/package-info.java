/** Drawing, in the same way on every kind of module. */
@NullMarked
package dev.panelgen.display;

import org.jspecify.annotations.NullMarked;
