/** Writes the spec with which a new module starts. */
@NullMarked
package dev.panelgen.spec.starter;

import org.jspecify.annotations.NullMarked;
