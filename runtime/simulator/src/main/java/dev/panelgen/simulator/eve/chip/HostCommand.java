package dev.panelgen.simulator.eve.chip;

import org.jspecify.annotations.Nullable;

/** The three-byte commands that the chip takes even while its core is stopped. */
enum HostCommand {
    ACTIVE,
    STANDBY,
    SLEEP,
    PWRDOWN,
    CLKEXT,
    CLKINT,
    CLKSEL,
    RST_PULSE,
    PD_ROMS,
    PINDRIVE,
    PIN_PD_STATE;

    static @Nullable HostCommand of(int code) {
        return switch (code) {
            case 0x00 -> ACTIVE;
            case 0x41 -> STANDBY;
            case 0x42 -> SLEEP;
            case 0x43, 0x50 -> PWRDOWN;
            case 0x44 -> CLKEXT;
            case 0x48 -> CLKINT;
            case 0x49 -> PD_ROMS;
            case 0x61, 0x62 -> CLKSEL;
            case 0x68 -> RST_PULSE;
            case 0x70 -> PINDRIVE;
            case 0x71 -> PIN_PD_STATE;
            default -> null;
        };
    }
}
