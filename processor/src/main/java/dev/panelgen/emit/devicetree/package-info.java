/** Device-tree overlays and firmware files, with which Linux drives a module itself. */
@NullMarked
package dev.panelgen.emit.devicetree;

import org.jspecify.annotations.NullMarked;
