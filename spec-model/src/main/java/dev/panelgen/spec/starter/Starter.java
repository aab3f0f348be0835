package dev.panelgen.spec.starter;

import static java.util.stream.Collectors.joining;

import dev.panelgen.eve.EveProtocol;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.Controller;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.DcsController;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.part.PartKeys;
import dev.panelgen.spec.text.YamlText;
import dev.panelgen.timing.CommandWait;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Comparator;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** A short spec that validates and simulates as it is, made from what a controller's spec says. */
public final class Starter {
    /** The name of the JSON Schema, which a starter expects beside it. */
    public static final String SCHEMA = "panelgen.schema.json";

    /** Makes 9 to 12 MHz of the usual system clocks, which suits the small panels that the reset values describe. */
    private static final int PIXEL_CLOCK_DIVIDER = 6;

    private Starter() {}

    /**
     * Writes a starter.
     *
     * @param module the new module's name
     * @param controller a display controller
     * @param reference how the spec names it: by its name, or by its path from the spec's folder
     * @return the spec's text
     */
    public static String write(String module, Controller controller, String reference) {
        if (controller instanceof DcsController dcs) {
            return text(
                    module,
                    reference,
                    "The chip's whole memory. Smaller glass may need 'offset'; 'color-order' and 'inverted' check the init.",
                    dcs.memory().width(),
                    dcs.memory().height(),
                    steps(dcs),
                    "They set the default bus rates and the timing checker's rules.");
        }
        if (controller instanceof EveController eve) {
            return text(
                    module,
                    reference,
                    "This size and the timing below are the chip's reset values, and not those of your panel.",
                    atReset(eve, ChipRegister.Role.H_SIZE),
                    atReset(eve, ChipRegister.Role.V_SIZE),
                    steps(eve),
                    "The RGB table checks the registers and chooses the pixel clock.");
        }
        throw new IllegalArgumentException(controller.part().name() + " is not a display controller");
    }

    /** {@return the JSON Schema of specs} */
    public static byte[] schema() throws IOException {
        try (InputStream in = Starter.class.getResourceAsStream("/dev/panelgen/specs/" + SCHEMA)) {
            if (in == null) {
                throw new FileNotFoundException(SCHEMA + " is not in the catalogue");
            }
            return in.readAllBytes();
        }
    }

    private static String text(
            String module,
            String reference,
            String aboutSize,
            long width,
            long height,
            String steps,
            String aboutTiming) {
        return String.format(
                Locale.ROOT,
                """
            # yaml-language-server: $schema=%s
            format: %d
            module: %s
            controller: %s

            # %s
            panel: { width: %d, height: %d }

            # Replace these steps with the vendor's. The goal import-init reads them from C.
            init:
              steps:
            %s
            # All that follows is optional. Each table that you add buys more checks.
            #
            # datasheet: the title and revision that the Javadoc and each finding cite.
            # connectors: the pins. The driver then offers only the interfaces that the module has.
            # timing: the module's limits. %s
            # electrical: supplies and currents, which are held against each other.
            # touch: the touch chip, which gives the driver touch().
            # errata: each misprint, with what you used instead and why.
            """,
                SCHEMA,
                PartKeys.FORMAT,
                YamlText.scalar(module),
                YamlText.scalar(reference),
                aboutSize,
                width,
                height,
                steps,
                aboutTiming);
    }

    private static String steps(DcsController controller) {
        // A format that every interface carries, if there is one.
        int format = controller.pixelFormats().entrySet().stream()
                .max(Comparator.comparing(entry -> controller.interfaces().values().stream()
                        .filter(carried -> carried.contains(entry.getKey()))
                        .count()))
                .orElseThrow()
                .getValue();
        return command(controller, DcsCommand.Role.SLEEP_OUT, "")
                + command(controller, DcsCommand.Role.PIXEL_FORMAT, ": [" + Hex.of(format) + "]")
                + command(controller, DcsCommand.Role.DISPLAY_ON, "");
    }

    /** The longest wait that a command starts is enough whatever follows it. */
    private static String command(DcsController controller, DcsCommand.Role role, String arguments) {
        DcsCommand command = controller.required(role);
        return step(YamlText.scalar(command.name()) + arguments, command.title())
                + controller.waits().stream()
                        .filter(rule -> rule.after().equals(OptionalInt.of(command.opcode())))
                        .map(CommandWait::minimum)
                        .max(Duration::compareTo)
                        .map(wait -> step("wait: " + YamlText.duration(wait), ""))
                        .orElse("");
    }

    private static String steps(EveController controller) {
        return Stream.of(ChipRegister.Role.values())
                        .filter(ChipRegister.Role::isTiming)
                        .map(role -> step(
                                controller.register(role).name() + ": " + atReset(controller, role),
                                controller.register(role).heading().title()))
                        .collect(joining())
                + step(
                        controller.register(EveProtocol.Register.REG_PCLK).name() + ": " + PIXEL_CLOCK_DIVIDER,
                        "An assumed divider. Remove it once 'timing' has the pixel clock");
    }

    /** Where the controller's spec has no reset value, that of a common 480x272 panel stands in. */
    private static long atReset(EveController controller, ChipRegister.Role role) {
        return controller.register(role).reset().orElseGet(() -> switch (role) {
            case H_CYCLE -> 548L;
            case H_OFFSET -> 43L;
            case H_SIZE -> 480L;
            case H_SYNC_END -> 41L;
            case V_CYCLE -> 292L;
            case V_OFFSET -> 12L;
            case V_SIZE -> 272L;
            case V_SYNC_END -> 10L;
            default -> 0L;
        });
    }

    private static String step(String step, String comment) {
        return "    - " + (comment.isEmpty() ? step : "%-18s # %s".formatted(step, comment.replaceAll("\\s+", " ")))
                + "\n";
    }
}
