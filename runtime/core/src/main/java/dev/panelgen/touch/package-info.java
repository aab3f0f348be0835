/** Capacitive touch chips on I2C. */
@NullMarked
package dev.panelgen.touch;

import org.jspecify.annotations.NullMarked;
