package dev.panelgen.bus;

/** An input that the host can also drive for a while, as some touch chips need of their interrupt line. */
public interface BidirectionalPin extends InputPin {
    /** Makes the line an output at that level. */
    void drive(boolean high);

    /** Makes the line an input again. */
    void release();
}
