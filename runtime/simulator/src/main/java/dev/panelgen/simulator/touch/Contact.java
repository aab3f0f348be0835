package dev.panelgen.simulator.touch;

/** One finger's record in a report, in the chip's own coordinates. */
record Contact(int id, int x, int y, Phase phase) {
    enum Phase {
        PUT_DOWN,
        HELD,
        LIFTED
    }

    Contact at(int newX, int newY) {
        return new Contact(id, newX, newY, phase);
    }

    Contact in(Phase next) {
        return new Contact(id, x, y, next);
    }

    boolean isTouching() {
        return phase != Phase.LIFTED;
    }
}
