package dev.panelgen.emit.devicetree;

import dev.panelgen.emit.java.Prose;
import dev.panelgen.rgb.RgbSignal;
import dev.panelgen.spec.model.ActiveArea;
import dev.panelgen.spec.model.RgbModule;
import dev.panelgen.timing.Polarities;
import dev.panelgen.timing.Polarities.Level;
import dev.panelgen.timing.VideoMode;
import java.util.ArrayList;
import java.util.List;

/** The lines of a Raspberry Pi's config.txt that drive an RGB panel with the stock overlay, and so need no compiler. */
final class ConfigLines {
    /** The firmware cuts longer lines short. */
    private static final int LONGEST_LINE = 79;

    private static final String MORE = "dtparam=";

    private final List<String> lines = new ArrayList<>();

    private ConfigLines() {}

    static String of(RgbModule module, Overlay overlay) {
        VideoMode mode = module.panel().typicalMode();
        Polarities levels = mode.polarities();
        DpiFormat format = DpiFormat.widestFor(module.datasheet());
        ConfigLines config = new ConfigLines();
        config.comment(overlay.generatedBy());
        config.comment("Use either these lines or the overlay " + overlay.fileName() + ".dts. They need"
                + " dtoverlay=vc4-kms-v3d, with the header's I2C and SPI off. They give a picture but no touch: tie"
                + " DISP high.");
        if (format == DpiFormat.RGB888) {
            config.comment("Warning: 24-bit wiring takes GPIO 0 to 27 and leaves no pin for touch. Blue is on 4 to 11,"
                    + " green on 12 to 19 and red on 20 to 27, lowest bit first.");
        }
        if (levels.hsync() == Level.ACTIVE_HIGH || levels.vsync() == Level.ACTIVE_HIGH) {
            config.comment("No parameter asks for positive sync, so that rests on the stock overlay's default.");
        }
        config.lines.add("dtoverlay=vc4-kms-dpi-generic" + format.stockParameter + ",clock-frequency="
                + mode.pixelClock().hertz());
        config.axis("h", mode.horizontal(), levels.hsync());
        config.axis("v", mode.vertical(), levels.vsync());
        config.lines.add(MORE + "width-mm=" + overlay.millimetres(ActiveArea::widthMillimetres) + ",height-mm="
                + overlay.millimetres(ActiveArea::heightMillimetres));
        if (levels.de() == Level.ACTIVE_LOW) {
            config.lines.add(MORE + "de-invert");
        }
        if (levels.samplingEdge() == Polarities.Edge.RISING) {
            if (!module.panel().statedPolarities().containsKey(RgbSignal.DCLK)) {
                config.comment("Assumed: the panel samples on the rising edge. If not, drop the next line.");
            }
            config.lines.add(MORE + "pixclk-invert");
        }
        return String.join("\n", config.lines) + "\n";
    }

    private void axis(String prefix, VideoMode.Axis axis, Level sync) {
        lines.add(MORE + prefix + "active=" + axis.active() + "," + prefix + "fp=" + axis.frontPorch() + "," + prefix
                + "sync=" + axis.sync() + "," + prefix + "bp=" + axis.backPorch());
        if (sync == Level.ACTIVE_LOW) {
            append(prefix + "sync-invert");
        }
    }

    private void append(String parameter) {
        int last = lines.size() - 1;
        String longer = lines.get(last) + "," + parameter;
        if (longer.length() <= LONGEST_LINE) {
            lines.set(last, longer);
        } else {
            lines.add(MORE + parameter);
        }
    }

    private void comment(String text) {
        // In ASCII, so that a character is a byte of the line.
        Node.wrap(Prose.comment(text), LONGEST_LINE - 2).forEach(line -> lines.add("# " + line));
    }
}
