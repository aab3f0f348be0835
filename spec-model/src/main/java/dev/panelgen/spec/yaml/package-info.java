/** YAML as a tree that keeps each value's spelling and position. */
@NullMarked
package dev.panelgen.spec.yaml;

import org.jspecify.annotations.NullMarked;
