package dev.panelgen.emit.dcs;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.panelgen.bus.HostInterface;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.emit.java.Scope;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.DcsCommand.Role;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.Layout;
import dev.panelgen.spec.model.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The typed method that sends one command. */
final class CommandMethod {
    private final DcsCommand command;
    private final ControllerNames names;
    private final CodeBlock constant;
    private final MethodSpec.Builder method;
    private final Doc doc;
    private final Scope scope = new Scope("channel");

    private CommandMethod(DcsCommand command, ControllerNames names) {
        this.command = command;
        this.names = names;
        constant = names.constant(command);
        method = MethodSpec.methodBuilder(JavaNames.member(command.name())).addModifiers(Modifier.PUBLIC);
        String reset = command.resetValue().isEmpty() ? "" : " After reset: " + hexBytes(command.resetValue()) + ".";
        doc = Doc.of(summary(command))
                .paragraph("Opcode " + Hex.of(command.opcode()) + " " + Doc.cite(command.source()) + "." + reset + " "
                        + Prose.sentence(command.note()))
                .paragraph(command.assumption().isEmpty() ? "" : Prose.sentence("Assumed: " + command.assumption()));
    }

    static MethodSpec of(DcsCommand command, ControllerNames names) {
        CommandMethod emitter = new CommandMethod(command, names);
        if (command.isRead()) {
            emitter.read();
        } else {
            emitter.write();
        }
        return emitter.method.addJavadoc(emitter.doc.build()).build();
    }

    static String summary(DcsCommand command) {
        return Prose.sentence(command.title().isEmpty() ? command.name() : command.title());
    }

    static String describe(Field field) {
        String name = "the " + field.name() + (field.width() == 1 ? " bit" : " field");
        return Prose.javadoc(field.title().isEmpty() ? name : field.title() + " (" + field.name() + ")");
    }

    private void read() {
        String refused = Stream.of(HostInterface.SPI_4WIRE, HostInterface.SPI_3WIRE)
                .filter(serial -> !command.dummyClocks().containsKey(serial))
                .map(HostInterface::toString)
                .collect(Collectors.joining(" and "));
        doc.paragraph(
                refused.isEmpty() ? "" : "Refused on " + refused + ": the spec gives no dummy clocks for the reply.");
        method.returns(names.replyType(command));
        if (command.reply() instanceof Layout.Stream) {
            boolean pixels = command.is(Role.MEMORY_READ) || command.is(Role.MEMORY_READ_CONTINUE);
            doc.param(
                            "count",
                            pixels
                                    ? "how many pixels to read; on SPI they must fit one transfer"
                                    : "how many bytes to read")
                    .returns(pixels ? "the pixels, as {@code 0xRRGGBB}" : "the bytes");
            method.addParameter(TypeName.INT, "count")
                    .addStatement("return channel.$L($L, count)", pixels ? "readPixels" : "read", constant);
        } else if (ControllerNames.fields(command.reply()).isEmpty()) {
            doc.returns("the reply's bytes");
            method.addStatement(
                    "return channel.read($L, $L)", constant, command.reply().length());
        } else {
            doc.returns("the reply");
            method.addStatement(
                    "return $T.of(channel.read($L, $L))",
                    names.replyType(command),
                    constant,
                    command.reply().length());
        }
    }

    private void write() {
        Layout layout = command.parameters();
        if (layout instanceof Layout.Words words) {
            List<CodeBlock> arguments = new ArrayList<>(List.of(constant));
            words.words().forEach(word -> arguments.addAll(bytesOf(word, arguments.size())));
            method.addStatement("channel.write($L)", CodeBlock.join(arguments, ",$W"));
        } else if (layout instanceof Layout.Bytes table) {
            int least = command.leastParameters();
            String length = least == table.length() ? "exactly " + least : least + " to " + table.length();
            List<Integer> masks = table.masks();
            String bits = masks.stream().distinct().count() > 1
                    ? ", whose documented bits are " + hexBytes(masks)
                    : ", each with the documented bits " + hexBytes(masks.subList(0, 1));
            doc.param("bytes", length + " bytes" + bits);
            method.addParameter(ControllerNames.INT_ARRAY, "bytes")
                    .varargs()
                    .addStatement("channel.writeTable($L, bytes, $L, $L)", constant, least, table.length());
        } else {
            boolean pixels = command.is(Role.MEMORY_WRITE) || command.is(Role.MEMORY_WRITE_CONTINUE);
            String name = pixels ? "pixels" : "bytes";
            doc.param(
                    name,
                    pixels
                            ? "colours as {@code 0xRRGGBB}, which are sent in the driver's pixel format"
                            : "the parameters");
            method.addParameter(ControllerNames.INT_ARRAY, name)
                    .varargs()
                    .addStatement("channel.$L($L, $L)", pixels ? "writePixels" : "write", constant, name);
        }
    }

    /** Declares the word's fields as parameters, and returns an expression for each of its bytes. */
    private List<CodeBlock> bytesOf(Word word, int firstByte) {
        List<CodeBlock> bytes = new ArrayList<>();
        if (word.fields().isEmpty()) {
            for (int shift = 8 * (word.bytes() - 1); shift >= 0; shift -= 8) {
                bytes.add(CodeBlock.of("$L", Hex.of(word.fixed() >> shift & 0xFF)));
            }
            return bytes;
        }
        boolean wide = word.bytes() == 4;
        List<CodeBlock> terms = new ArrayList<>();
        if (word.fixed() != 0) {
            terms.add(CodeBlock.of("$L", Literals.hex(word.fixed())));
        }
        word.fields().forEach(field -> terms.add(CodeBlock.of("$L", term(field, wide))));
        CodeBlock value = CodeBlock.join(terms, "$W| ");
        if (word.bytes() == 1) {
            return List.of(value);
        }
        String name = value.toString();
        if (!name.matches("\\w+")) {
            name = scope.claim("word" + firstByte);
            method.addStatement("$T $L = $L", wide ? TypeName.LONG : TypeName.INT, name, value);
        }
        for (int shift = 8 * (word.bytes() - 1); shift >= 0; shift -= 8) {
            String shifted = shift == 0 ? name : name + " >> " + shift;
            String masked = shift == 8 * (word.bytes() - 1) ? shifted : shifted + " & 0xFF";
            // A field narrower than its four-byte word may be an int, which a cast would be redundant for.
            bytes.add(wide ? CodeBlock.of("$T.toIntExact($L)", Math.class, masked) : CodeBlock.of("$L", masked));
        }
        return bytes;
    }

    private String term(Field field, boolean wide) {
        String name = scope.claim(JavaNames.member(field.name()));
        TypeName type = names.typeOf(field);
        method.addParameter(type, name);
        boolean number = type.isPrimitive() && !type.equals(TypeName.BOOLEAN);
        doc.param(name, describe(field) + (number ? ", from " + field.min() + " to " + field.max() : ""));
        if (type.equals(TypeName.BOOLEAN)) {
            return "(" + name + " ? " + Literals.hex(field.mask()) + " : 0)";
        }
        if (number) {
            method.addStatement(
                    "channel.checkRange($L, $S, $L, $L, $L)",
                    constant,
                    field.name(),
                    name,
                    Literals.decimal(field.min()),
                    Literals.decimal(field.max()));
        }
        String value = number ? name : name + ".value()";
        return field.low() == 0 ? value : (wide ? "(long) " : "") + value + " << " + field.low();
    }

    private static String hexBytes(List<Integer> bytes) {
        return bytes.stream().map(value -> Hex.of(value).substring(2)).collect(Collectors.joining(" "));
    }
}
