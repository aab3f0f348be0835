/** What {@link java.util.ServiceLoader} finds in this back end. */
@NullMarked
package dev.panelgen.linux.provider;

import org.jspecify.annotations.NullMarked;
