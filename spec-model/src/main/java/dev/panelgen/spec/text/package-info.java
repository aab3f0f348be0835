/** Bytes to text, and text to numbers and units, as editors save them and datasheets print them. */
@NullMarked
package dev.panelgen.spec.text;

import org.jspecify.annotations.NullMarked;
