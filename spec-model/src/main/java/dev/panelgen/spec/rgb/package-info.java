/** Bare RGB panels: the typical video mode, its limits, and the checks of a spec that names no controller. */
@NullMarked
package dev.panelgen.spec.rgb;

import org.jspecify.annotations.NullMarked;
