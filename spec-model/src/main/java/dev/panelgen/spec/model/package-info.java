/** The resolved, checked and immutable model of a module. Lists keep the order of the spec; absent prose is empty. */
@NullMarked
package dev.panelgen.spec.model;

import org.jspecify.annotations.NullMarked;
