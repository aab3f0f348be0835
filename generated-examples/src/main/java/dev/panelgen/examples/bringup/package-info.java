/** The bring-up command: a test card and touches on any of the datasheet modules. */
@NullMarked
package dev.panelgen.examples.bringup;

import org.jspecify.annotations.NullMarked;
