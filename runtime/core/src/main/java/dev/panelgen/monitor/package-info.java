/** Watches a running program's buses: checks the sequence rules, and records what passed. */
@NullMarked
package dev.panelgen.monitor;

import org.jspecify.annotations.NullMarked;
