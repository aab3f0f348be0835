/** A virtual module with a BT815, the EVE graphics controller. */
@NullMarked
package dev.panelgen.simulator.eve;

import org.jspecify.annotations.NullMarked;
