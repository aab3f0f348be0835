/** The annotation that asks for a driver. */
@NullMarked
package dev.panelgen;

import org.jspecify.annotations.NullMarked;
