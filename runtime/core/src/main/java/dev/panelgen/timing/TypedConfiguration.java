package dev.panelgen.timing;

import dev.panelgen.units.Quantity;

/**
 * How a host drives a module on one interface. A generated subclass adds the inputs that the module has.
 *
 * @param <C> that subclass, which each input returns
 */
public abstract class TypedConfiguration<C extends TypedConfiguration<C>> {
    /** For generated code: holds the inputs. */
    protected final Configuration inputs;

    /** For generated code: starts with the driver's defaults. */
    protected TypedConfiguration(Configuration inputs) {
        this.inputs = inputs;
    }

    /**
     * {@return this configuration, allowed to break the limit of that symbol} See {@link Configuration#waive}.
     *
     * @throws IllegalArgumentException if the reason is empty, or this interface has no such limit that can be waived
     */
    @SuppressWarnings("unchecked") // A subclass names itself as C.
    public final C waive(String symbol, String reason) {
        inputs.waive(symbol, reason);
        return (C) this;
    }

    /** {@return a verdict on every limit that applies} */
    public final TimingReport check() {
        return inputs.check();
    }

    /** {@return how many whole screens a second the bus can carry} See {@link Configuration#frameRate}. */
    public final Quantity frameRate(int bitsPerPixel) {
        return inputs.frameRate(bitsPerPixel);
    }
}
