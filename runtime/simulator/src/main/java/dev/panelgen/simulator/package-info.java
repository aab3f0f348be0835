/** What all virtual modules share: the clock, buses and pins, faults, the transcript and the waveform. */
@NullMarked
package dev.panelgen.simulator;

import org.jspecify.annotations.NullMarked;
