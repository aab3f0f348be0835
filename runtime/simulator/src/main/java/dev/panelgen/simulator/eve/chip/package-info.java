/** The BT815 behind its pins: power, memory, registers, scan-out and the command FIFO. */
@NullMarked
package dev.panelgen.simulator.eve.chip;

import org.jspecify.annotations.NullMarked;
