package dev.panelgen.examples;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.display.Display;
import dev.panelgen.display.TestCard;
import dev.panelgen.eve.EveDriver;
import dev.panelgen.eve.EvePanel;
import dev.panelgen.eve.EveWiring;
import dev.panelgen.examples.drivers.BT815Frame;
import dev.panelgen.examples.drivers.RFE430W_EYW_DSG;
import dev.panelgen.examples.drivers.WF24LTYAJDNN0;
import dev.panelgen.examples.drivers.WF43HSIAEDNGB;
import dev.panelgen.examples.drivers.WF43WTYBEDSG0;
import dev.panelgen.examples.drivers.WF50FSYBGDSGA;
import dev.panelgen.simulator.VirtualModule;
import dev.panelgen.simulator.dcs.VirtualDcsModule;
import dev.panelgen.simulator.eve.VirtualEveModule;
import dev.panelgen.simulator.rgb.VirtualRgbModule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;

/** Runs each generated driver on its virtual module, and saves what the glass shows. */
public final class Demo {
    private Demo() {}

    /**
     * Draws the pictures.
     *
     * @param args the folder for them; {@code pictures} if none is given
     * @throws IOException if one cannot be written
     */
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args.length > 0 ? args[0] : "pictures").toAbsolutePath();

        var module = new VirtualDcsModule(WF24LTYAJDNN0.PANEL, HostInterface.SPI_4WIRE);
        try (var display = WF24LTYAJDNN0
                .spi4Wire(module.spi(), module.dc(), module.reset())
                .open()) {
            TestCard.drawOn(display);
            save(display, module, "a test card", folder.resolve(display.name() + ".png"));
        }
        showEve(WF43WTYBEDSG0.PANEL, eve -> WF43WTYBEDSG0.spi(eve.spi()), folder);
        showEve(RFE430W_EYW_DSG.PANEL, eve -> RFE430W_EYW_DSG.spiDual(eve.spi()).powerDown(eve.powerDown()), folder);
        showEve(WF50FSYBGDSGA.PANEL, eve -> WF50FSYBGDSGA.spiQuad(eve.spi()).powerDown(eve.powerDown()), folder);

        var panel = new VirtualRgbModule(WF43HSIAEDNGB.PANEL);
        try (var display = WF43HSIAEDNGB.rgb(panel.framebuffer(), panel.disp()).open()) {
            TestCard.drawOn(display);
            save(display, panel, "a test card", folder.resolve(display.name() + ".png"));
        }
        TouchDemo.run(folder);
    }

    private static void showEve(
            EvePanel panel,
            Function<VirtualEveModule, EveWiring<?, ? extends EveDriver<BT815Frame>>> wiring,
            Path folder)
            throws IOException {
        var module = new VirtualEveModule(panel);
        try (EveDriver<BT815Frame> display = wiring.apply(module).open()) {
            TestCard.drawOn(display);
            save(display, module, "a test card", folder.resolve(display.name() + ".png"));
            new Dashboard(display).show(11 * 60);
            save(display, module, "a dashboard", folder.resolve(display.name() + "-dashboard.png"));
        }
    }

    static void save(Display display, VirtualModule module, String what, Path picture) throws IOException {
        module.saveScreen(picture);
        System.out.println(display.name() + " drew " + what + " on its virtual module: " + picture);
    }
}
