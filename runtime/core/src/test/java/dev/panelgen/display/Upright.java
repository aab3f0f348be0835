package dev.panelgen.display;

/** A wiring that gives a test's display nothing but its rotation. */
final class Upright extends DisplayWiring<Upright, AbstractDisplay> {
    @Override
    public Upright waive(String symbol, String reason) {
        throw new UnsupportedOperationException();
    }

    @Override
    protected AbstractDisplay newDriver() {
        throw new UnsupportedOperationException();
    }
}
