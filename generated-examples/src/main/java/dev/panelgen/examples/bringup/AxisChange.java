package dev.panelgen.examples.bringup;

import dev.panelgen.touch.TouchWiring;
import java.util.Locale;

/** A correction to the direction of a touch sensor, which no datasheet of these modules gives. */
enum AxisChange {
    MIRROR_X,
    MIRROR_Y,
    SWAP;

    TouchWiring<?> applyTo(TouchWiring<?> wiring) {
        return switch (this) {
            case MIRROR_X -> wiring.mirrorX();
            case MIRROR_Y -> wiring.mirrorY();
            case SWAP -> wiring.swapAxes();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
