package dev.panelgen.emit.devicetree;

import dev.panelgen.spec.model.Datasheet;
import dev.panelgen.spec.model.PinRole;

/** The ways in which a Raspberry Pi puts a pixel on its GPIOs. */
enum DpiFormat {
    RGB565(6, 5, "0x1017", "dpi_16bit_gpio0", ",rgb565"),
    RGB666(6, 6, "0x1009", "dpi_18bit_gpio0", ""),
    RGB888(8, 8, "0x100a", "dpi_gpio0", ",rgb888");

    final int greenBits;
    final int otherBits;
    final String mediaBusCode;
    final String pinGroup;

    /** What selects it in the stock overlay, whose default is 18 bits. */
    final String stockParameter;

    DpiFormat(int greenBits, int otherBits, String mediaBusCode, String pinGroup, String stockParameter) {
        this.greenBits = greenBits;
        this.otherBits = otherBits;
        this.mediaBusCode = mediaBusCode;
        this.pinGroup = pinGroup;
        this.stockParameter = stockParameter;
    }

    /** A spec with no connectors is taken to have 24 data lines. */
    static DpiFormat widestFor(Datasheet datasheet) {
        long red = datasheet.pins(PinRole.RGB_RED).stream()
                .map(pin -> pin.bit().orElse(0))
                .distinct()
                .count();
        if (red == 0 || red >= RGB888.otherBits) {
            return RGB888;
        }
        return red >= RGB666.otherBits ? RGB666 : RGB565;
    }
}
