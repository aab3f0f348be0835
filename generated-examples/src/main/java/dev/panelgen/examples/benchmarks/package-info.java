/** The benchmarks that hold the generated drivers against their targets, and the entry point of benchmarks.jar. */
@NullMarked
package dev.panelgen.examples.benchmarks;

import org.jspecify.annotations.NullMarked;
