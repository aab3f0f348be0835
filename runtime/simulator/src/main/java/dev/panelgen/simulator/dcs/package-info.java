/** A virtual module with a MIPI DCS controller, such as the ILI9341 or ST7789V. */
@NullMarked
package dev.panelgen.simulator.dcs;

import org.jspecify.annotations.NullMarked;
