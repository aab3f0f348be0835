/** Loads a spec: read, resolve, check. */
@NullMarked
package dev.panelgen.spec;

import org.jspecify.annotations.NullMarked;
