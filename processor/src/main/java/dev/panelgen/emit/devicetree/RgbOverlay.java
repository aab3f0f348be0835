package dev.panelgen.emit.devicetree;

import dev.panelgen.rgb.RgbSignal;
import dev.panelgen.spec.model.Datasheet;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.spec.model.RgbModule;
import dev.panelgen.timing.Polarities;
import dev.panelgen.timing.VideoMode;
import java.util.Locale;

/** An RGB panel under Linux's panel-dpi driver, on a Raspberry Pi's DPI output. */
final class RgbOverlay {
    private static final int BACKLIGHT_GPIO = 25;
    private static final int DISP_GPIO = 26;
    private static final int FIRST_DATA_GPIO = 4;

    private RgbOverlay() {}

    static void describe(RgbModule module, Overlay overlay) {
        Datasheet datasheet = module.datasheet();
        DpiFormat widest = DpiFormat.widestFor(datasheet);
        boolean makesRoom = widest == DpiFormat.RGB888 && datasheet.touch().isPresent();
        DpiFormat format = makesRoom ? DpiFormat.RGB666 : widest;
        if (makesRoom) {
            overlay.warn("24-bit wiring takes GPIO 0 to 27 and leaves a Raspberry Pi no pin for touch, DISP or a"
                    + " backlight. " + overlay.fileName() + ".dts therefore uses 18 bits, with touch on GPIO 22 to 27:"
                    + " wire the top six bits of each colour and tie the two lowest to ground. For 24 bits use the"
                    + " lines of " + overlay.fileName() + ".config.txt instead, tie DISP high, and do without touch or"
                    + " put it on a USB-to-I2C adapter.");
        } else if (format == DpiFormat.RGB888) {
            overlay.warn("24-bit wiring takes GPIO 0 to 27 and leaves a Raspberry Pi no pin for touch, DISP or a"
                    + " backlight. Tie DISP high and light the backlight from the supply.");
        }
        overlay.note("This needs dtoverlay=vc4-kms-v3d, with the header's I2C and SPI off.");
        wire(module, format, overlay);

        overlay.add("panel_supply: panel-supply")
                .comment("The binding needs a supply. This one is not switched.")
                .strings("compatible", "regulator-fixed")
                .strings("regulator-name", "panel-supply")
                .flag("regulator-always-on", true);
        Node panel = overlay.add("panel: panel")
                .strings("compatible", model(module, overlay), "panel-dpi")
                .strings("label", module.name())
                .cells("power-supply", "&panel_supply");
        overlay.physicalSize(panel);
        if (format != DpiFormat.RGB888 && module.hasPin(PinRole.RGB_DISP)) {
            panel.cells("enable-gpios", Overlay.gpio(DISP_GPIO, false));
            overlay.choose(DISP_GPIO, PinRole.RGB_DISP, "disp-pin", "panel enable-gpios:4");
        }
        if (module.hasPin(PinRole.RESET)) {
            overlay.warn("Linux's panel-dpi driver does not pulse a reset line: give the panel's a power-on reset.");
        }
        TouchNode.onBitBangedBus(datasheet, overlay);
        if (format != DpiFormat.RGB888) {
            overlay.backlight(panel, BACKLIGHT_GPIO);
        }
        panel.comment(format + ". The property is Raspberry Pi's own.").cells("bus-format", format.mediaBusCode);
        timing(module, panel.child("timing: panel-timing"), overlay);
        panel.child("port").child("panel_in: endpoint").cells("remote-endpoint", "&dpi_out");
        overlay.at("dpi")
                .strings("status", "okay")
                .strings("pinctrl-names", "default")
                .cells("pinctrl-0", "&" + format.pinGroup)
                .child("port")
                .child("dpi_out: endpoint")
                .cells("remote-endpoint", "&panel_in");
    }

    private static String model(RgbModule module, Overlay overlay) {
        String vendor = module.datasheet().part().vendor().replaceAll("[^A-Za-z0-9]", "");
        return ((vendor.isEmpty() ? "" : vendor + ",") + overlay.fileName()).toLowerCase(Locale.ROOT);
    }

    private static void wire(RgbModule module, DpiFormat format, Overlay overlay) {
        overlay.wire(0, PinRole.RGB_CLOCK, "");
        PinRole[] framing = {PinRole.RGB_DE, PinRole.RGB_VSYNC, PinRole.RGB_HSYNC};
        for (int i = 0; i < framing.length; i++) {
            if (module.hasPin(framing[i])) {
                overlay.wire(1 + i, framing[i], "");
            }
        }
        int gpio = FIRST_DATA_GPIO;
        for (String colour : new String[] {"blue", "green", "red"}) {
            int bits = colour.equals("green") ? format.greenBits : format.otherBits;
            overlay.wire(gpio, gpio + bits - 1, "the top " + bits + " bits of " + colour + ", lowest first");
            gpio += bits;
        }
    }

    private static void timing(RgbModule module, Node timing, Overlay overlay) {
        VideoMode mode = module.panel().typicalMode();
        timing.comment(mode + " (" + module.modeSource() + ").")
                .number("clock-frequency", mode.pixelClock().hertz());
        overlay.parameter("clock-frequency", "timing clock-frequency:0");
        axis(timing, "h", mode.horizontal());
        axis(timing, "v", mode.vertical());
        Polarities levels = mode.polarities();
        polarity(module, timing, RgbSignal.HSYNC, "hsync-active", levels.hsync() == Polarities.Level.ACTIVE_HIGH);
        polarity(module, timing, RgbSignal.VSYNC, "vsync-active", levels.vsync() == Polarities.Level.ACTIVE_HIGH);
        polarity(module, timing, RgbSignal.DE, "de-active", levels.de() == Polarities.Level.ACTIVE_HIGH);
        // Linux names the edge on which the host drives, which is the other one.
        polarity(module, timing, RgbSignal.DCLK, "pixelclk-active", levels.samplingEdge() == Polarities.Edge.FALLING);
        for (String name : new String[] {"hsync-active", "vsync-active", "de-active", "pixelclk-active"}) {
            overlay.parameter(name, "timing " + name + ":0");
        }
    }

    private static void axis(Node timing, String prefix, VideoMode.Axis axis) {
        timing.comment("Linux starts the back porch where the pulse ends. Counted from its start, it is "
                        + axis.backPorchIncludingSync() + ".")
                .number(prefix + "active", axis.active())
                .number(prefix + "front-porch", axis.frontPorch())
                .number(prefix + "sync-len", axis.sync())
                .number(prefix + "back-porch", axis.backPorch());
    }

    /** Always written, because a Raspberry Pi switches off a signal that has no polarity. */
    private static void polarity(RgbModule module, Node timing, RgbSignal signal, String property, boolean one) {
        var source = module.panel().statedPolarities().get(signal);
        timing.comment(signal + " is "
                        + signal.describe(module.panel().typicalMode().polarities()) + " ("
                        + (source == null ? "assumed" : source) + ").")
                .number(property, one ? 1 : 0);
    }
}
