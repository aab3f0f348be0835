/** A virtual bare RGB panel, with the host's framebuffer and display engine in front of it. */
@NullMarked
package dev.panelgen.simulator.rgb;

import org.jspecify.annotations.NullMarked;
