package dev.panelgen.emit.eve;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.FieldEnum;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.emit.java.Scope;
import dev.panelgen.eve.EveChannel;
import dev.panelgen.eve.EveProtocol;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Hex;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** The class with a typed method for each thing that can be done with a register. */
final class RegistersClass {
    private final ChipNames names;
    private final TypeSpec.Builder type;
    private final Scope scope;

    private RegistersClass(ChipNames names) {
        this.names = names;
        type = TypeSpec.classBuilder(names.registers);
        scope = new Scope(names.registers.simpleName(), "Integer", "IllegalArgumentException");
    }

    static TypeSpec of(EveController controller, ChipNames names) {
        RegistersClass emitter = new RegistersClass(names);
        emitter.type
                .addJavadoc(Doc.of("The registers of the " + names.chip + ". Each call is one turn on the bus.")
                        .paragraph("A value that is out of range is refused with an {@link IllegalArgumentException}"
                                + " before anything is sent. A register of 32 bits fills its {@code int}, so use"
                                + " {@link Integer#toUnsignedLong} for a counter.")
                        .paragraph("The driver does not learn of what is written here. Use its own methods for the"
                                + " backlight, the rotation and interrupts.")
                        .build())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addField(FieldSpec.builder(EveChannel.class, "channel", Modifier.PRIVATE, Modifier.FINAL)
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc(Doc.of("Gives a driver its registers.")
                                .param("channel", "the way to the chip")
                                .build())
                        .addParameter(EveChannel.class, "channel")
                        .addStatement("this.channel = channel")
                        .build());
        for (ChipRegister register : controller.registers()) {
            emitter.new Accessors(register, register.whole(), true).add();
            register.fields().forEach(field -> emitter.new Accessors(register, field, false).add());
        }
        return emitter.type.build();
    }

    /** The read and the write of a register, or of one of its fields. */
    private final class Accessors {
        private final ChipRegister register;
        private final Field field;
        private final boolean whole;
        private final String name;
        private final ClassName named;
        private final String subject;

        Accessors(ChipRegister register, Field field, boolean whole) {
            this.register = register;
            this.field = field;
            this.whole = whole;
            name = scope.claim(JavaNames.type(register.heading().words() + (whole ? "" : " " + field.name())));
            named = names.registers.nestedClass(name);
            subject = whole ? register.name() : field.name() + " of " + register.name();
        }

        void add() {
            boolean readable = register.access() != ChipRegister.Access.WRITE;
            // The lanes follow the wiring, and a field can only be changed by reading its neighbours.
            boolean writable = register.access() != ChipRegister.Access.READ
                    && !register.is(EveProtocol.Register.REG_SPI_WIDTH)
                    && (whole || readable);
            if (isEnum() && (readable || writable)) {
                type.addType(
                        FieldEnum.of(named, field, Doc.of("The values of " + Prose.javadoc(subject) + "."), readable));
            }
            if (readable) {
                type.addMethod(reader());
            }
            if (writable) {
                type.addMethod(writer());
            }
        }

        private boolean isEnum() {
            return !field.values().isEmpty();
        }

        private TypeName valueType() {
            return isEnum() ? named : field.width() == 1 ? TypeName.BOOLEAN : TypeName.INT;
        }

        private MethodSpec reader() {
            CodeBlock bits = whole
                    ? CodeBlock.of("channel.read($L)", names.reference(register))
                    : CodeBlock.of("channel.readField($L, $L)", names.reference(register), Hex.of(field.mask()));
            boolean mayBeReserved = isEnum() && field.values().size() != 1L << field.width();
            MethodSpec.Builder method = MethodSpec.methodBuilder("read" + name)
                    .addJavadoc(doc("Reads")
                            .returns(mayBeReserved ? "its value, unless that is reserved" : describeValue("its value"))
                            .build())
                    .addModifiers(Modifier.PUBLIC)
                    .returns(
                            mayBeReserved
                                    ? ParameterizedTypeName.get(ClassName.get(Optional.class), named)
                                    : valueType());
            if (isEnum()) {
                CodeBlock number = field.width() == 32 ? CodeBlock.of("$L & 0xFFFFFFFFL", bits) : bits;
                method.addStatement("return $T.of($L)$L", named, number, mayBeReserved ? "" : ".orElseThrow()");
            } else {
                method.addStatement("return $L$L", bits, field.width() == 1 ? " != 0" : "");
            }
            return method.build();
        }

        private MethodSpec writer() {
            CodeBlock value = CodeBlock.of("value");
            if (isEnum()) {
                value = CodeBlock.of("$Lvalue.value()", field.width() == 32 ? "(int) " : "");
            } else if (field.width() == 1) {
                value = CodeBlock.of("value ? 1 : 0");
            } else if (field.min() > 0 || field.max() < field.mask() >>> field.low()) {
                value = CodeBlock.of(
                        "channel.within($S, value, $L, $L)",
                        subject,
                        Members.number(field.min()),
                        Members.number(field.max()));
            }
            return MethodSpec.methodBuilder("write" + name)
                    .addJavadoc(doc("Writes")
                            .paragraph(whole ? "" : "The register's other fields are read and kept.")
                            .param("value", describeValue("its new value"))
                            .build())
                    .addModifiers(Modifier.PUBLIC)
                    .addParameter(valueType(), "value")
                    .addStatement(
                            whole
                                    ? CodeBlock.of("channel.write($L, $L)", names.reference(register), value)
                                    : CodeBlock.of(
                                            "channel.writeField($L, $L, $L)",
                                            names.reference(register),
                                            Hex.of(field.mask()),
                                            value))
                    .build();
        }

        private String describeValue(String number) {
            if (isEnum() || (field.width() == 32 && field.max() == field.mask())) {
                return number;
            }
            return field.width() == 1 ? "true for 1" : number + ", " + Members.range(field.min(), field.max());
        }

        private Doc doc(String verb) {
            String bits = field.width() == 1 ? "bit " + field.low() : "bits " + field.high() + ":" + field.low();
            String reset = register.reset()
                    .map(value -> " After a reset it is " + Members.number(field.extract(value)) + ".")
                    .orElse("");
            Doc doc = Doc.of(verb + " " + Prose.javadoc(subject) + ", at " + (whole ? Hex.of(register.address()) : bits)
                    + ". " + Prose.sentence(whole ? register.heading().title() : field.title()) + reset);
            return Members.remarks(doc, register.heading());
        }
    }
}
