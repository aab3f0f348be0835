package dev.panelgen.bus;

/** A line that the host drives. Levels are electrical: a driver knows which of its pins are active low. */
@FunctionalInterface
public interface OutputPin {
    /**
     * Drives the line high or low.
     *
     * @throws BusException if the line cannot be set
     */
    void set(boolean high);
}
