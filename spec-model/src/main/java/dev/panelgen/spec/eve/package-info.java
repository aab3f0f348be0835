/** The spec of an EVE controller, and the checks of a module against it. */
@NullMarked
package dev.panelgen.spec.eve;

import org.jspecify.annotations.NullMarked;
