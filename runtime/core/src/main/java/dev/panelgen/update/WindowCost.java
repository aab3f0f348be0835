package dev.panelgen.update;

/** What it takes to send a window, in any one unit. */
public interface WindowCost {
    /** {@return the cost of setting the window's columns, or its rows} */
    long bound();

    /** {@return the cost of writing that many pixels into the window that is set} */
    long pixels(int count);
}
