/** Reads and checks DCS controllers, and the modules that use them. */
@NullMarked
package dev.panelgen.spec.dcs;

import org.jspecify.annotations.NullMarked;
