/** Modules whose controller speaks the MIPI Display Command Set over SPI or an 8080 bus. */
@NullMarked
package dev.panelgen.dcs;

import org.jspecify.annotations.NullMarked;
