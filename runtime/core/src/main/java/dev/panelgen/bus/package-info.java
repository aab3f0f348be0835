/** The buses, pins and clock through which a driver reaches a module. A back end implements these. */
@NullMarked
package dev.panelgen.bus;

import org.jspecify.annotations.NullMarked;
