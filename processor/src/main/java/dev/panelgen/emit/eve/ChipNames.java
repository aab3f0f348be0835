package dev.panelgen.emit.eve;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.emit.java.Scope;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.EveCommand;
import dev.panelgen.spec.model.EveConstants;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.Heading;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The names of a controller's classes, and of those members that one class uses of another. */
final class ChipNames {
    static final String PROTOCOL = "PROTOCOL";
    static final String PANEL = "PANEL";

    final String chip;
    final ClassName constants;
    final ClassName options;
    final ClassName frame;
    final ClassName registers;
    final ClassName protocol;

    private final Map<String, String> registerConstants = new HashMap<>();
    private final Map<String, String> regionConstants = new HashMap<>();
    private final Map<String, ClassName> enums = new HashMap<>();
    private final Map<String, ClassName> optionSets = new HashMap<>();

    ChipNames(EveController controller, String packageName) {
        chip = Prose.javadoc(controller.part().name());
        String base = JavaNames.part(controller.part().name());
        constants = ClassName.get(packageName, base);
        options = ClassName.get(packageName, base + "Options");
        frame = ClassName.get(packageName, base + "Frame");
        registers = ClassName.get(packageName, base + "Registers");
        protocol = ClassName.get(packageName, base + "Protocol");

        Scope fields = new Scope(PROTOCOL);
        controller
                .registers()
                .forEach(it -> registerConstants.put(it.name(), fields.claim(JavaNames.constant(it.name()))));
        Scope regions = new Scope();
        for (EveController.Region region : controller.memory()) {
            String name = region.heading().name();
            regionConstants.put(name, regions.claim(JavaNames.constant(name)));
        }
        nest(controller.constants().stream().map(EveConstants::heading), constants, enums);
        nest(controller.commands().stream().map(EveCommand::heading), options, optionSets);
    }

    private static void nest(Stream<Heading> headings, ClassName outer, Map<String, ClassName> into) {
        Scope scope = new Scope(outer.simpleName(), "Combinations");
        headings.forEach(it -> into.put(it.name(), outer.nestedClass(scope.claim(JavaNames.type(it.words())))));
    }

    String constantOf(ChipRegister register) {
        return Objects.requireNonNull(registerConstants.get(register.name()));
    }

    CodeBlock reference(ChipRegister register) {
        return CodeBlock.of("$T.$L", protocol, constantOf(register));
    }

    String constantOf(EveController.Region region) {
        return Objects.requireNonNull(regionConstants.get(region.heading().name()));
    }

    ClassName enumOf(EveConstants set) {
        return Objects.requireNonNull(enums.get(set.heading().name()));
    }

    ClassName optionsOf(EveCommand command) {
        return Objects.requireNonNull(optionSets.get(command.heading().name()));
    }
}
