/** The rules on what may follow what, shared by the build, captures and running programs. */
@NullMarked
package dev.panelgen.timing.sequence;

import org.jspecify.annotations.NullMarked;
