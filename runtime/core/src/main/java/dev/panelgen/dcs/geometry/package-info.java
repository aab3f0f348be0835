/** Where the screen lies in a DCS chip's addresses, for drivers and device trees alike. */
@NullMarked
package dev.panelgen.dcs.geometry;

import org.jspecify.annotations.NullMarked;
