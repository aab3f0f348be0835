/** The coprocessor: cuts the FIFO's words into commands, and carries them out. */
@NullMarked
package dev.panelgen.simulator.eve.coprocessor;

import org.jspecify.annotations.NullMarked;
