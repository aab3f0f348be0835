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
        for (DcsCommand command : withMethods(controller)) {
            String prefix = JavaNames.type(command.name());
            if (!fields(command.reply()).isEmpty()) {
                replies.put(command.opcode(), type.nestedClass(scope.claim(prefix)));
            }
            for (Field field : fields(command.isRead() ? command.reply() : command.parameters())) {
                if (!field.values().isEmpty()) {
                    NamedField first = enums.get(key(field));
                    enums.put(
                            key(field),
                            first == null
                                    ? new NamedField(
                                            type.nestedClass(
                                                    scope.claim(JavaNames.type(command.name() + " " + field.name()))),
                                            command,
                                            field,
                                            command.isRead())
                                    : new NamedField(
                                            first.type, first.command, first.field, first.read || command.isRead()));
                }
            }
        }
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
