/** Turns a checked spec into the runtime's timing checker. */
@NullMarked
package dev.panelgen.spec.timing;

import org.jspecify.annotations.NullMarked;
