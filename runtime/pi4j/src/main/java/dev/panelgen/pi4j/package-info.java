/** Buses and pins over Pi4J's devices, which stay their context's to open and to close. */
@NullMarked
package dev.panelgen.pi4j;

import org.jspecify.annotations.NullMarked;
