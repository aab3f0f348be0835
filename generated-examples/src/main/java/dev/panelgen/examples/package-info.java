/** Programs that use the generated drivers. */
@NullMarked
package dev.panelgen.examples;

import org.jspecify.annotations.NullMarked;
