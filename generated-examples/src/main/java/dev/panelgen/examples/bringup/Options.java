package dev.panelgen.examples.bringup;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.display.Rotation;
import dev.panelgen.units.Frequency;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line as it was typed. {@link Setup} holds it against the module. */
@Command(
        name = "java -jar bring-up.jar",
        description = "Draws a test card on a module, then prints touches and marks them on the screen.",
        abbreviateSynopsis = true,
        sortOptions = false,
        usageHelpWidth = 100,
        footer = {
            "",
            "Defaults are in brackets, and suit a Raspberry Pi. A GPIO is a line's number, not a header pin;",
            "'none' says that it is not wired. The wiring is in panelgen's docs/bring-up.md."
        })
final class Options {
    @Parameters(paramLabel = "MODULE", description = "${COMPLETION-CANDIDATES}.", arity = "0..1")
    @Nullable
    Part part;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Prints this.")
    boolean help;

    @Option(names = "--virtual", description = "Runs on a virtual module, touches it and saves its picture.")
    boolean virtual;

    @Option(names = "--picture", paramLabel = "FILE", description = "Where --virtual saves it (MODULE.png).")
    @Nullable
    Path picture;

    @Option(names = "--seconds", paramLabel = "N", description = "Ends after that long (at Ctrl-C; 1 if virtual).")
    @Nullable
    Duration time;

    @Option(
            names = "--interface",
            paramLabel = "NAME",
            description = "${COMPLETION-CANDIDATES} (the first that the module has).")
    @Nullable
    HostInterface hostInterface;

    @Option(names = "--clock", paramLabel = "RATE", description = "The SPI clock, such as 4MHz (the module's rating).")
    @Nullable
    Frequency clock;

    @Option(names = "--rotation", paramLabel = "DEGREES", description = "0, 90, 180 or 270, clockwise (0).")
    Rotation rotation = Rotation.DEGREES_0;

    @Option(names = "--no-touch", description = "Leaves the touch chip and its pins alone.")
    boolean noTouch;

    @Option(
            names = "--touch-axes",
            paramLabel = "CHANGE",
            split = ",",
            hideParamSyntax = true,
            description = "Any of ${COMPLETION-CANDIDATES}, joined by commas.")
    Set<AxisChange> touchAxes = new LinkedHashSet<>();

    @Option(names = "--spi", paramLabel = "DEVICE", description = "The SPI device (/dev/spidev0.0).")
    Path spi = Path.of("/dev/spidev0.0");

    @Option(
            names = "--i2c",
            paramLabel = "DEVICE",
            description = "The touch chip's bus (/dev/i2c-1; for an RGB panel, that of its overlay).")
    @Nullable
    Path i2c;

    @Option(names = "--framebuffer", paramLabel = "DEVICE", description = "An RGB panel's framebuffer (/dev/fb0).")
    Path framebuffer = Path.of("/dev/fb0");

    @Option(names = "--gpio-chip", paramLabel = "CHIP", description = "A device or a label (the Pi's header).")
    @Nullable
    String gpioChip;

    @Option(
            names = "--data-pins",
            paramLabel = "GPIOS",
            split = ",",
            hideParamSyntax = true,
            description = "The data lines of an 8080 bus from DB0 up, joined by commas (4 and up).")
    List<Integer> dataPins = new ArrayList<>();

    /** {@return the parser that fills in these options} */
    CommandLine parser() {
        CommandLine parser = new CommandLine(this)
                .setExpandAtFiles(false)
                .setUsageHelpLongOptionsMaxWidth(24)
                .registerConverter(Part.class, text -> Values.oneOf(Part.values(), text))
                .registerConverter(HostInterface.class, text -> Values.oneOf(HostInterface.values(), text))
                .registerConverter(AxisChange.class, text -> Values.oneOf(AxisChange.values(), text))
                .registerConverter(Rotation.class, Values::rotation)
                .registerConverter(Frequency.class, Values::frequency)
                .registerConverter(Duration.class, Values::seconds)
                .registerConverter(Integer.class, Values::gpio);
        for (Line line : Line.values()) {
            parser.getCommandSpec()
                    .addOption(OptionSpec.builder(line.option)
                            .paramLabel("GPIO")
                            .type(Integer.class)
                            .converters(Values::gpio)
                            .description(line.description)
                            .build());
        }
        return parser;
    }
}
