package dev.panelgen.examples;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.display.Display;
import dev.panelgen.display.TestCard;
import dev.panelgen.examples.drivers.WF24LTYAJDNN0;
import dev.panelgen.simulator.VirtualModule;
import dev.panelgen.simulator.dcs.VirtualDcsModule;
import java.io.IOException;
import java.nio.file.Path;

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
        show(WF24LTYAJDNN0.spi4Wire(module.spi(), module.dc(), module.reset()).open(), module, folder);
    }

    private static void show(Display display, VirtualModule module, Path folder) throws IOException {
        try (display) {
            TestCard.drawOn(display);
            Path picture = folder.resolve(display.name() + ".png");
            module.saveScreen(picture);
            System.out.println(display.name() + " drew on its virtual module: " + picture);
        }
    }
}
