/** Files that appear whole or not at all. */
@NullMarked
package dev.panelgen.file;

import org.jspecify.annotations.NullMarked;
