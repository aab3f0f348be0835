package dev.panelgen.capture.decode;

/** Follows some lines through a capture. */
public interface Decoder {
    /** Takes all that changed at one time. */
    void step(Edges edges);

    /** The capture is over. An interval that is still open is no measurement. */
    default void end() {}
}
