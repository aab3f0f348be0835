/** Why a goal or the annotation processor cannot do what it was asked. */
@NullMarked
package dev.panelgen.failure;

import org.jspecify.annotations.NullMarked;
