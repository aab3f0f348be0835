/** The program that runs on the emulated board. It only reports what it sees: the test on the host judges that. */
@NullMarked
package dev.panelgen.kerneltest;

import org.jspecify.annotations.NullMarked;
