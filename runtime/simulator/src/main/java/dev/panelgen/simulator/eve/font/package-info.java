/** The contents of the virtual chip's ROM: stand-in fonts with the real ones' heights, and ramps for gradients. */
@NullMarked
package dev.panelgen.simulator.eve.font;

import org.jspecify.annotations.NullMarked;
