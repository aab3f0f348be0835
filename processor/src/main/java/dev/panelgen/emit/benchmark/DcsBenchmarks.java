package dev.panelgen.emit.benchmark;

import com.palantir.javapoet.CodeBlock;
import dev.panelgen.bus.HostInterface;
import dev.panelgen.emit.java.WiringCode;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.DcsPixelFormat;
import dev.panelgen.spec.model.DcsWiring;
import dev.panelgen.spec.model.PinRole;
import java.util.LinkedHashMap;
import java.util.Map;

/** Drawing on a DCS module, in each pixel format of each of its interfaces. */
record DcsBenchmarks(DcsModule module, Harness harness) implements Family {
    @Override
    public void addBenchmarks() {
        Map<String, CodeBlock> openers = new LinkedHashMap<>();
        for (DcsWiring wiring : module.wirings()) {
            HostInterface bus = wiring.wiring().hostInterface();
            for (DcsPixelFormat format : wiring.pixelFormats()) {
                openers.put(
                        bus + "/" + format.name(),
                        CodeBlock.of("$L.$L().open()", wire(bus, "rig"), JavaNames.member(format.name())));
            }
        }
        harness.addScreen(
                "wiring", "The interface and the pixel format.", "spi:/dev/spidev0.0+dc:GPIO25+reset:GPIO27", openers);
        harness.addCall("fullFrame", "Sends a whole frame from RGB ints.", "screen.display.draw(screen.noise.frame())");
        harness.addCall("fill", "Fills the screen with one colour.", "screen.display.fill(0x3060C0)");
        harness.addCall(
                "smallRegion",
                "Sends 32x32 pixels.",
                "screen.display.draw(screen.noise.frame(), 0, screen.display.width(), 0, 0, "
                        + Math.min(32, harness.sheet.size().width()) + ", "
                        + Math.min(32, harness.sheet.size().height()) + ")");
        harness.addChangedPixels();
    }

    @Override
    public CodeBlock openOn(String rig) {
        return CodeBlock.of("$L.open()", wire(module.interfaces().get(0), rig));
    }

    private CodeBlock wire(HostInterface bus, String rig) {
        return CodeBlock.of(
                "$T.$L($L$L$L)",
                harness.driver,
                WiringCode.factoryName(bus),
                rig + (bus.isSpi() ? ".spi()" : ".parallel(" + bus.dataLines() + ")"),
                bus == HostInterface.SPI_4WIRE ? ", " + rig + ".dc()" : "",
                harness.sheet.offers(PinRole.RESET) ? ", " + rig + ".pin(\"reset\")" : "");
    }
}
