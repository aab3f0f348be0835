/**
 * What generated JMH harnesses call: counting buses, and scenes to play. It is public for them, and a test needs none of
 * it.
 */
@NullMarked
package dev.panelgen.simulator.benchmark;

import org.jspecify.annotations.NullMarked;
