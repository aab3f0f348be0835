/** Virtual I2C touch chips that a test presses, drags and lifts. */
@NullMarked
package dev.panelgen.simulator.touch;

import org.jspecify.annotations.NullMarked;
