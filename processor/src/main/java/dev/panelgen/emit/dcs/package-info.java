/** The emitters for modules that speak the MIPI Display Command Set. */
@NullMarked
package dev.panelgen.emit.dcs;

import org.jspecify.annotations.NullMarked;
