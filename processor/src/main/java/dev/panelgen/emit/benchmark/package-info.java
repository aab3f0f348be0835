/** Writes a module's JMH harness, which calls its driver over the simulator's counting rig. */
@NullMarked
package dev.panelgen.emit.benchmark;

import org.jspecify.annotations.NullMarked;
