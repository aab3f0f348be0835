package dev.panelgen.spec.model;

/** The pixel formats in which a DCS driver can draw. */
public enum DcsPixelFormat {
    /** Sixteen bits a pixel. */
    RGB565,
    /** Eighteen bits a pixel. */
    RGB666
}
