/** Keeps what happened on the wires, and writes it out as a transcript or a waveform. */
@NullMarked
package dev.panelgen.simulator.recording;

import org.jspecify.annotations.NullMarked;
