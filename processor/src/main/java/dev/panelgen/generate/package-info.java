/** From checked specs to files: the one pipeline behind the plugin and the processor. Not for use by applications. */
@NullMarked
package dev.panelgen.generate;

import org.jspecify.annotations.NullMarked;
