package dev.panelgen.examples.bringup;

/** A single GPIO line between the host and a module, named as the device-tree overlays name their parameters. */
enum Line {
    DC("--dc-pin", "D/C of a DCS module (24)."),
    RESET("--reset-pin", "RESET of a DCS module, or PD_N of an EVE module (25)."),
    WR("--wr-pin", "WR of an 8080 bus (23)."),
    CS("--cs-pin", "CS of an 8080 bus (22)."),
    DISP("--disp-pin", "DISP of an RGB panel (none, as the overlay gives GPIO 26 to the kernel)."),
    BACKLIGHT("--backlight-pin", "Switches the current source of a DCS or RGB module; high is on (none)."),
    TOUCH_INTERRUPT("--touch-int-pin", "The touch chip's interrupt (27)."),
    TOUCH_RESET("--touch-reset-pin", "The touch chip's reset (22)."),
    TOUCH_WAKE("--touch-wake-pin", "The wake pin of an RGB panel's touch chip (25).");

    /** In place of a GPIO number: the line is not wired. */
    static final int NONE = -1;

    final String option;
    final String description;

    Line(String option, String description) {
        this.option = option;
        this.description = description;
    }
}
