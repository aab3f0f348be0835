package dev.panelgen.simulator.eve.coprocessor;

/** Bits of a command's options. The same bit means different things to different commands. */
final class Options {
    static final int MONO = 1;
    static final int NODL = 2;
    static final int FULLSCREEN = 8;
    static final int MEDIAFIFO = 16;
    static final int FLASH = 64;
    static final int SIGNED = 256;
    static final int FLAT = 256;
    static final int CENTERX = 512;
    static final int CENTERY = 1024;
    static final int CENTER = CENTERX | CENTERY;
    static final int RIGHTX = 2048;
    static final int FORMAT = 4096;
    static final int NOBACK = 4096;
    static final int FILL = 8192;
    static final int NOTICKS = 8192;
    static final int NOPOINTER = 16384;
    static final int NOHM = 16384;
    static final int NOSECS = 32768;

    private Options() {}
}
