/** What generated benchmarks run on: buses that only count, or real ones that are counted, and moving pictures. */
@NullMarked
package dev.panelgen.simulator.benchmark;

import org.jspecify.annotations.NullMarked;
