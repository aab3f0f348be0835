package dev.panelgen.spec.listing;

import static java.util.Map.entry;

import dev.panelgen.spec.diagnostic.Spelling;
import dev.panelgen.spec.model.Controller;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.DcsCommand.Role;
import dev.panelgen.spec.model.DcsController;
import dev.panelgen.spec.model.Hex;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Suggests the definition of a macro that is named after a command. It is never applied: the header may differ. */
final class MacroAdvice {
    /** The names in Linux's include/video/mipi_display.h, where they are not a role's name behind SET_ or ENTER_. */
    private static final Map<String, Role> STANDARD = Map.ofEntries(
            entry("SOFT_RESET", Role.SOFTWARE_RESET),
            entry("ENTER_SLEEP_MODE", Role.SLEEP_IN),
            entry("EXIT_SLEEP_MODE", Role.SLEEP_OUT),
            entry("ENTER_INVERT_MODE", Role.INVERSION_ON),
            entry("EXIT_INVERT_MODE", Role.INVERSION_OFF),
            entry("ENTER_IDLE_MODE", Role.IDLE_ON),
            entry("EXIT_IDLE_MODE", Role.IDLE_OFF),
            entry("SET_TEAR_ON", Role.TEARING_ON),
            entry("SET_TEAR_OFF", Role.TEARING_OFF),
            entry("WRITE_MEMORY_START", Role.MEMORY_WRITE));

    private MacroAdvice() {}

    static String of(String macro, Controller controller) {
        Optional<DcsCommand> meant =
                controller instanceof DcsController dcs ? meant(macro.toUpperCase(Locale.ROOT), dcs) : Optional.empty();
        return meant.map(command -> "if it means " + command.name() + ", add '#define " + macro + " "
                        + Hex.of(command.opcode()) + "' above, or paste the vendor's header")
                .orElse("paste its definition above, from the vendor's header; #include is not followed");
    }

    private static Optional<DcsCommand> meant(String macro, DcsController controller) {
        List<String> names =
                controller.commands().stream().map(DcsCommand::name).toList();
        for (String tail = macro; !tail.isEmpty(); tail = tail.replaceFirst("^[^_]*_?", "")) {
            for (DcsCommand command : controller.commands()) {
                if (isNamed(command, tail)) {
                    return Optional.of(command);
                }
            }
        }
        return Spelling.closest(macro.substring(macro.lastIndexOf('_') + 1), names)
                .map(name -> controller.commands().get(names.indexOf(name)));
    }

    private static boolean isNamed(DcsCommand command, String name) {
        return command.name().equals(name)
                || command.title().replace(' ', '_').equalsIgnoreCase(name)
                || command.role()
                        .filter(role -> role.name().equals(name) || role == STANDARD.get(name))
                        .isPresent();
    }
}
