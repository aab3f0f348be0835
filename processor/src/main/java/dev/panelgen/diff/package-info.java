/** Compares two versions of a module by meaning: on the wire, in limits and in the Java API. */
@NullMarked
package dev.panelgen.diff;

import org.jspecify.annotations.NullMarked;
