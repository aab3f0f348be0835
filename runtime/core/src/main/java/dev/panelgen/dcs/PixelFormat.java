package dev.panelgen.dcs;

/** How many bits of each pixel go over the bus. Channels are cut, not rounded. */
public enum PixelFormat {
    /** Five bits of red, six of green and five of blue. */
    RGB565,
    /** Six bits of each channel. */
    RGB666
}
