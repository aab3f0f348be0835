/** What drivers check when they are opened, and how they word a refusal. */
@NullMarked
package dev.panelgen.timing.open;

import org.jspecify.annotations.NullMarked;
