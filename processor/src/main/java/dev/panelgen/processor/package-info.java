/** The annotation processor for {@link dev.panelgen.GenerateDriver}. */
@NullMarked
package dev.panelgen.processor;

import org.jspecify.annotations.NullMarked;
