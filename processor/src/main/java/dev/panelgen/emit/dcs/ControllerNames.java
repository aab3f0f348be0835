package dev.panelgen.emit.dcs;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.panelgen.emit.java.FieldEnum;
import dev.panelgen.emit.java.Scope;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.DcsController;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Layout;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The types in a controller's class. They depend on no module, so the driver's emitter can work them out too. */
final class ControllerNames {
    static final TypeName INT_ARRAY = ArrayTypeName.of(TypeName.INT);

    final ClassName type;
    final ClassName commandEnum;
    private final Map<Integer, TypeName> replies = new HashMap<>();
    private final Map<String, NamedField> enums = new LinkedHashMap<>();

    ControllerNames(DcsController controller, String packageName) {
        type = ClassName.get(packageName, JavaNames.part(controller.part().name()));
        Scope scope = new Scope(type.simpleName(), "Object", "Override", "String", "Optional", "Arrays");
        commandEnum = type.nestedClass(scope.claim("Command"));
        List<DcsCommand> commands = withMethods(controller);
        for (DcsCommand command : commands) {
            if (!fields(command.reply()).isEmpty()) {
                replies.put(command.opcode(), type.nestedClass(scope.claim(JavaNames.type(command.name()))));
            }
        }
        // A shared enum is named for a command that takes it, since that is where a program spells it out.
        commands.stream()
                .sorted(Comparator.comparing(DcsCommand::isRead))
                .forEach(command -> nameEnums(command, scope));
    }

    private void nameEnums(DcsCommand command, Scope scope) {
        for (Field field : command.fields()) {
            if (!field.values().isEmpty()) {
                NamedField first = enums.computeIfAbsent(
                        key(field),
                        key -> new NamedField(
                                type.nestedClass(scope.claim(enumName(command, field))), command, field, false));
                enums.put(
                        key(field),
                        new NamedField(first.type, first.command, first.field, first.read || command.isRead()));
            }
        }
    }

    /** The field RATIO of PUMP_RATIO gives PumpRatio. A read's name is taken by its reply, so there it is repeated. */
    private static String enumName(DcsCommand command, Field field) {
        boolean repeats = ("_" + JavaNames.constant(command.name())).endsWith("_" + JavaNames.constant(field.name()));
        return JavaNames.type(repeats && !command.isRead() ? command.name() : command.name() + " " + field.name());
    }

    static List<DcsCommand> withMethods(DcsController controller) {
        return controller.commands().stream()
                .filter(command -> !command.permanent())
                .toList();
    }

    static List<Field> fields(Layout layout) {
        return layout instanceof Layout.Words words ? words.fields() : List.of();
    }

    CodeBlock constant(DcsCommand command) {
        return CodeBlock.of("$T.$L", commandEnum, JavaNames.constant(command.name()));
    }

    /** Returns a record where the reply has fields, and otherwise plain bytes. */
    TypeName replyType(DcsCommand command) {
        return replies.getOrDefault(command.opcode(), INT_ARRAY);
    }

    TypeName typeOf(Field field) {
        if (!field.values().isEmpty()) {
            return Objects.requireNonNull(enums.get(key(field))).type;
        }
        return field.width() == 1 ? TypeName.BOOLEAN : FieldEnum.numberType(field);
    }

    Collection<NamedField> enums() {
        return enums.values();
    }

    // Fields of one name with the same values share an enum, so that what is read can be written back.
    private static String key(Field field) {
        return field.name() + ":" + field.width()
                + field.values().stream()
                        .map(value -> value.name() + "=" + value.value())
                        .toList();
    }

    /** An enum, the first field that uses it, and whether any reply does. */
    record NamedField(ClassName type, DcsCommand command, Field field, boolean read) {}
}
