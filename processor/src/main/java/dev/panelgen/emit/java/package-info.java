/** What all emitters of Java share: prose, Javadoc, literals and the file around a class. */
@NullMarked
package dev.panelgen.emit.java;

import org.jspecify.annotations.NullMarked;
