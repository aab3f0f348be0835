/** Panels without a controller, which the host's display engine scans out of a framebuffer. */
@NullMarked
package dev.panelgen.rgb;

import org.jspecify.annotations.NullMarked;
