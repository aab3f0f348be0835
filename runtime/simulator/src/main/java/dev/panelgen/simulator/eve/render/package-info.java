/** Turns a display list into pixels, as the chip's graphics engine does. */
@NullMarked
package dev.panelgen.simulator.eve.render;

import org.jspecify.annotations.NullMarked;
