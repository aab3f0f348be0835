package dev.panelgen.simulator.eve;

/** The power states of an EVE chip. */
public enum PowerState {
    /** Running, or booting. */
    ACTIVE,
    /** The core's clock is gated. Memory and registers are kept. */
    STANDBY,
    /** The oscillator is off, as after power-up. Memory and registers are kept. */
    SLEEP,
    /** The core has no power, by PD_N or by command, and has lost its memory and registers. */
    POWER_DOWN
}
