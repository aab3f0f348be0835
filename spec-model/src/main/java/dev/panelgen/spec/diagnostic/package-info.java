/** Findings about a spec, each at its place in a file. */
@NullMarked
package dev.panelgen.spec.diagnostic;

import org.jspecify.annotations.NullMarked;
