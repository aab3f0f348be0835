package dev.panelgen.timing.rules;

import dev.panelgen.timing.Limit;
import java.util.Optional;

/** The rows that neither a configuration nor the wires' logic levels can decide. */
public final class Unmeasurable {
    private Unmeasurable() {}

    /** {@return why nothing decides that row; empty if something can} */
    public static Optional<String> reason(Limit limit) {
        return Optional.ofNullable(
                switch (limit.measure()) {
                    case SPI_OUTPUT_DELAY,
                            SPI_OUTPUT_ENABLE,
                            SPI_OUTPUT_DISABLE,
                            PARALLEL_READ_ACCESS,
                            PARALLEL_MEMORY_READ_ACCESS,
                            PARALLEL_OUTPUT_DISABLE -> "the chip's own output delay";
                    case RESET_DURATION -> "the chip's own delay, which the wait rules allow for";
                    case I2C_SPIKE -> "the chip's own input filter";
                    case RISE_TIME, FALL_TIME, SUPPLY_RISE_TIME -> "an analogue edge";
                    case SUPPLY_CURRENT, SUPPLY_POWER, BACKLIGHT_POWER -> "what the module draws, not what a host sets";
                    case INPUT_LOW, INPUT_HIGH -> "an analogue level";
                    case BACKLIGHT_LIFE, TEMPERATURE_OPERATING, TEMPERATURE_STORAGE -> "not a signal";
                    case OTHER -> "the spec does not say with 'is' what the row limits";
                    default -> null;
                });
    }
}
