/** The Maven goals. Their names and parameters are the public interface; these classes are not. */
@NullMarked
package dev.panelgen.maven;

import org.jspecify.annotations.NullMarked;
