/** Holds a logic analyser's capture against a module's timing tables. */
@NullMarked
package dev.panelgen.capture;

import org.jspecify.annotations.NullMarked;
