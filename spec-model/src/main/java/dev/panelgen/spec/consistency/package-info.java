/** Holds a spec's tables against each other. The rules know measures and no part, and they only warn: datasheets do print contradictions, which an erratum then records. */
@NullMarked
package dev.panelgen.spec.consistency;

import org.jspecify.annotations.NullMarked;
