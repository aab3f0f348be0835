package dev.panelgen.eve;

import dev.panelgen.display.Size;
import dev.panelgen.units.Frequency;
import java.time.Duration;

/**
 * The physical facts of an EVE module. This is all that a virtual module learns from a spec.
 *
 * @param module the part number
 * @param controller the chip's name
 * @param size the glass, seen upright
 * @param memoryBytes the size of the chip's graphics memory
 * @param powerDownPulse how long PD_N must stay low to reset the chip
 * @param powerUpWait how long the chip needs after PD_N rises
 * @param bootClock the fastest SPI clock until the chip has booted
 * @param backlightPolarity which level of the chip's PWM output lights the backlight
 */
public record EvePanel(
        String module,
        String controller,
        Size size,
        int memoryBytes,
        Duration powerDownPulse,
        Duration powerUpWait,
        Frequency bootClock,
        BacklightPolarity backlightPolarity) {}
