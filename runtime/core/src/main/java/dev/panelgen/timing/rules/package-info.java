/** What follows from a limit: rates, video modes, waivers and the lines of a report. */
@NullMarked
package dev.panelgen.timing.rules;

import org.jspecify.annotations.NullMarked;
