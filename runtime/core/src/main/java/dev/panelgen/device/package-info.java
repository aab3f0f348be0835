/** Opening a host's devices by name, through whichever back end is present. */
@NullMarked
package dev.panelgen.device;

import org.jspecify.annotations.NullMarked;
