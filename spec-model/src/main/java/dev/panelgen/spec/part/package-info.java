/** What the specs of modules and controllers have in common: identity, errata, tables, fields and steps. */
@NullMarked
package dev.panelgen.spec.part;

import org.jspecify.annotations.NullMarked;
