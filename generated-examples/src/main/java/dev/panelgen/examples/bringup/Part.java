package dev.panelgen.examples.bringup;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.examples.drivers.RFE430W_EYW_DSG;
import dev.panelgen.examples.drivers.WF24LTYAJDNN0;
import dev.panelgen.examples.drivers.WF43HSIAEDNGB;
import dev.panelgen.examples.drivers.WF43WTYBEDSG0;
import dev.panelgen.examples.drivers.WF50FSYBGDSGA;
import dev.panelgen.simulator.VirtualModule;
import dev.panelgen.simulator.dcs.VirtualDcsModule;
import dev.panelgen.simulator.eve.VirtualEveModule;
import dev.panelgen.simulator.rgb.VirtualRgbModule;
import dev.panelgen.touch.TouchPanel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The modules that the command knows. */
enum Part {
    WF24("WF24LTYAJDNN0", Family.DCS),
    WF43W("WF43WTYBEDSG0", Family.EVE),
    RFE430W("RFE430W-EYW-DSG", Family.EVE),
    WF50("WF50FSYBGDSGA", Family.EVE),
    WF43H("WF43HSIAEDNGB", Family.RGB);

    enum Family {
        DCS,
        EVE,
        RGB
    }

    private final String number;
    final Family family;

    Part(String number, Family family) {
        this.number = number;
        this.family = family;
    }

    /** The first is the default. */
    List<HostInterface> interfaces() {
        return switch (this) {
            case WF24 -> between(HostInterface.SPI_4WIRE, HostInterface.PARALLEL_18);
            case WF43W -> between(HostInterface.SPI, HostInterface.SPI_DUAL);
            case RFE430W, WF50 -> between(HostInterface.SPI, HostInterface.SPI_QUAD);
            case WF43H -> List.of(HostInterface.RGB);
        };
    }

    /** Returns the version that the datasheet states for the touch chip, in hex; empty without such a chip. */
    String touchFirmware() {
        return switch (this) {
            case WF24 -> "";
            case WF43W -> WF43WTYBEDSG0.TOUCH_FIRMWARE;
            case RFE430W -> RFE430W_EYW_DSG.TOUCH_FIRMWARE;
            case WF50 -> WF50FSYBGDSGA.TOUCH_FIRMWARE;
            case WF43H -> WF43HSIAEDNGB.TOUCH_FIRMWARE;
        };
    }

    Optional<TouchPanel> touch() {
        return switch (this) {
            case WF24 -> Optional.empty();
            case WF43W -> Optional.of(WF43WTYBEDSG0.TOUCH);
            case RFE430W -> Optional.of(RFE430W_EYW_DSG.TOUCH);
            case WF50 -> Optional.of(WF50FSYBGDSGA.TOUCH);
            case WF43H -> Optional.of(WF43HSIAEDNGB.TOUCH);
        };
    }

    VirtualModule virtualModule(HostInterface hostInterface) {
        return switch (this) {
            case WF24 -> new VirtualDcsModule(WF24LTYAJDNN0.PANEL, hostInterface);
            case WF43W -> new VirtualEveModule(WF43WTYBEDSG0.PANEL);
            case RFE430W -> new VirtualEveModule(RFE430W_EYW_DSG.PANEL);
            case WF50 -> new VirtualEveModule(WF50FSYBGDSGA.PANEL);
            case WF43H -> new VirtualRgbModule(WF43HSIAEDNGB.PANEL);
        };
    }

    private static List<HostInterface> between(HostInterface first, HostInterface last) {
        return Arrays.stream(HostInterface.values())
                .filter(each -> each.compareTo(first) >= 0 && each.compareTo(last) <= 0)
                .toList();
    }

    @Override
    public String toString() {
        return number;
    }
}
