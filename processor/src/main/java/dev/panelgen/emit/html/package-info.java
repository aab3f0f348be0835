/** A module's reference page: HTML with inline CSS and SVG, one class for each section. */
@NullMarked
package dev.panelgen.emit.html;

import org.jspecify.annotations.NullMarked;
