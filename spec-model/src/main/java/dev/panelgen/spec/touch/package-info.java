/** Reads and checks the specs of I2C touch chips, and a module's {@code touch} key. */
@NullMarked
package dev.panelgen.spec.touch;

import org.jspecify.annotations.NullMarked;
