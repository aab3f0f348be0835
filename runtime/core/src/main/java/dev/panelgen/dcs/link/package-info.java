/** The framing of DCS commands, pixels and replies on each interface. */
@NullMarked
package dev.panelgen.dcs.link;

import org.jspecify.annotations.NullMarked;
