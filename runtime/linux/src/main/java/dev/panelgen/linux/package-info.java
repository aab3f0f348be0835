/** SPI, I2C, GPIO and framebuffers through the Linux kernel's device files. All may be shared between threads. */
@NullMarked
package dev.panelgen.linux;

import org.jspecify.annotations.NullMarked;
