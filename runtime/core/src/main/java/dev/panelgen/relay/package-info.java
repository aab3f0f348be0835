/** Buses that stand between a driver and another bus. */
@NullMarked
package dev.panelgen.relay;

import org.jspecify.annotations.NullMarked;
