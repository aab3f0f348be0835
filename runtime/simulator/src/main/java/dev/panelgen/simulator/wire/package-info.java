/** The host's side of a virtual module: its buses and pins, their timing and their faults. */
@NullMarked
package dev.panelgen.simulator.wire;

import org.jspecify.annotations.NullMarked;
