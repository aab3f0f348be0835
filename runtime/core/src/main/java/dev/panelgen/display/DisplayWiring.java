package dev.panelgen.display;

import java.util.Objects;

/**
 * A module's bus, pins and options, collected before it is opened. A generated driver's factories give one. The
 * protected members of all wirings are for generated code.
 *
 * @param <W> the generated wiring, which each option returns
 * @param <D> the generated driver
 */
public abstract class DisplayWiring<W extends DisplayWiring<W, D>, D extends AbstractDisplay> {
    Rotation rotation = Rotation.DEGREES_0;

    /** Starts upright. */
    protected DisplayWiring() {}

    /** {@return this wiring, with the picture turned from the start} */
    public final W rotation(Rotation rotation) {
        this.rotation = Objects.requireNonNull(rotation, "rotation");
        return self();
    }

    /**
     * {@return this wiring, allowed to break the limit of that symbol} A waiver of a clock covers the rows that follow
     * from it. It stays in the driver's report, and reads and init keep their rating.
     *
     * @throws IllegalArgumentException if the reason is empty, or there is no such limit that can be waived
     */
    public abstract W waive(String symbol, String reason);

    /**
     * Checks the wiring against the datasheet, and brings the module up as {@link Display#init} does.
     *
     * @return the driver, with a black screen
     * @throws DisplayException if the wiring does not suit the module, in which case nothing was touched, or if the bus
     *     or a pin fails
     */
    public final D open() {
        D driver = newDriver();
        driver.init();
        return driver;
    }

    /** {@return a driver on this wiring that has not touched the module yet} */
    protected abstract D newDriver();

    /** {@return this wiring, as its generated class} */
    @SuppressWarnings("unchecked") // A subclass names itself as W.
    protected final W self() {
        return (W) this;
    }
}
