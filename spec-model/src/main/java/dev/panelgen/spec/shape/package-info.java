/** Declares what a piece of YAML must look like, and reads it. The format's keys are each defined once, with these. */
@NullMarked
package dev.panelgen.spec.shape;

import org.jspecify.annotations.NullMarked;
