/** Writes the drivers of EVE modules, and the classes of their controllers. */
@NullMarked
package dev.panelgen.emit.eve;

import org.jspecify.annotations.NullMarked;
