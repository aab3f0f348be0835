package dev.panelgen.maven;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.display.Display;
import dev.panelgen.display.Rotation;
import dev.panelgen.display.TestCard;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.generate.DriverSet;
import dev.panelgen.simulator.VirtualModule;
import dev.panelgen.simulator.Waveform;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.ModuleSpec;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a module's driver and runs it on its virtual module. Writes the picture as <code>screen.png</code>, the
 * commands as <code>wire.txt</code> and, if asked, the waveform as <code>wire.vcd</code>.
 */
@Mojo(name = "simulate", requiresProject = false, threadSafe = true)
public final class SimulateMojo extends WiredMojo {
    private static final String PACKAGE = "panelgen.simulated";

    /** A picture to draw at the top left, pixel for pixel. The default is a test card. */
    @Parameter(property = "panelgen.image")
    @Nullable
    File image;

    /** How far the picture is turned clockwise: 0, 90, 180 or 270. */
    @Parameter(property = "panelgen.rotation", defaultValue = "0")
    String rotation = "0";

    /** Whether to write <code>wire.vcd</code> too: true or false. */
    @Parameter(property = "panelgen.vcd", defaultValue = "false")
    String vcd = "false";

    @Override
    void run() throws GenerationException, IOException {
        ModuleSpec spec = chosenModule();
        HostInterface wiring = namedInterface(spec.name(), spec.interfaces())
                .orElse(spec.interfaces().get(0));
        Rotation turn = Words.choose(
                "rotation", rotation, List.of(Rotation.values()), choice -> String.valueOf(choice.degrees()));
        boolean record = Words.choose("vcd", vcd, List.of(true, false), String::valueOf);
        Consumer<Display> drawing = image == null ? TestCard::drawOn : drawing(Pictures.read(resolve(image)));

        CompiledDrivers compiled =
                CompiledDrivers.compile(new DriverSet().add(spec, PACKAGE, spiClock, waive), PACKAGE);
        Simulation simulation = Simulation.of(spec, compiled, wiring);
        Waveform waveform = record ? simulation.module().recordWaveform() : null;
        print(spec.name() + " on " + wiring + ", turned by " + turn.degrees() + " degrees");
        try {
            simulation.run(turn, drawing);
        } finally {
            // After a refusal the files show what led to it.
            save(simulation.module(), waveform, reportFolder(JavaNames.part(spec.name())));
        }
    }

    private Consumer<Display> drawing(BufferedImage picture) {
        return display -> {
            if (picture.getWidth() != display.width() || picture.getHeight() != display.height()) {
                getLog().warn("The image is " + picture.getWidth() + "x" + picture.getHeight() + " and the screen "
                        + display.width() + "x" + display.height() + ": it is drawn at the top left, unscaled.");
            }
            display.draw(picture);
        };
    }

    private void save(VirtualModule virtual, @Nullable Waveform waveform, Path folder) throws IOException {
        virtual.saveScreen(folder.resolve("screen.png"));
        print("  picture:    " + folder.resolve("screen.png"));
        virtual.transcript().save(folder.resolve("wire.txt"));
        print("  transcript: " + folder.resolve("wire.txt"));
        if (waveform != null) {
            waveform.save(folder.resolve("wire.vcd"));
            print("  waveform:   " + folder.resolve("wire.vcd"));
        }
        virtual.notModelled().forEach(item -> print("  not modelled: " + item));
    }
}
