package dev.panelgen.emit.dcs;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.panelgen.bus.HostInterface;
import dev.panelgen.dcs.DcsProtocol;
import dev.panelgen.dcs.PixelFormat;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.DcsController;
import dev.panelgen.spec.model.DcsPixelFormat;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Hex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;

/** The constant that tells the engine a chip's opcodes and fields. The engine's roles are named as the spec's are. */
final class ProtocolConstant {
    static final String NAME = "PROTOCOL";

    private ProtocolConstant() {}

    static FieldSpec of(DcsController controller, ControllerNames names) {
        CodeBlock.Builder code = CodeBlock.builder().add("$T.builder()$>$>", DcsProtocol.class);
        for (DcsProtocol.Role role : DcsProtocol.Role.values()) {
            controller
                    .command(DcsCommand.Role.valueOf(role.name()))
                    .ifPresent(command ->
                            code.add("\n.command($L, $L)", Literals.constant(role), names.constant(command)));
        }
        for (DcsProtocol.Field role : DcsProtocol.Field.values()) {
            controller
                    .required(
                            role == DcsProtocol.Field.PIXEL_FORMAT
                                    ? DcsCommand.Role.PIXEL_FORMAT
                                    : DcsCommand.Role.ADDRESS_MODE)
                    .field(Field.Role.valueOf(role.name()))
                    .ifPresent(field -> code.add("\n.field($L, $L)", Literals.constant(role), Hex.of(field.mask())));
        }
        for (DcsPixelFormat format : DcsPixelFormat.values()) {
            Integer parameter = controller.pixelFormats().get(format);
            if (parameter != null) {
                code.add("\n.pixelFormat($L, $L)", pixelFormat(format), Hex.of(parameter));
            }
        }
        for (HostInterface hostInterface : HostInterface.values()) {
            readsByDummyClocks(controller, hostInterface, names)
                    .forEach((clocks, reads) -> code.add(
                            "\n.dummyClocks($L, $L,$W$L)",
                            Literals.constant(hostInterface),
                            clocks,
                            CodeBlock.join(reads, ",$W")));
        }
        return FieldSpec.builder(DcsProtocol.class, NAME, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc(Doc.of(
                                "The commands and fields that a driver uses by itself. Each method below gives its source.")
                        .build())
                .initializer(code.add("\n.build()$<$<").build())
                .build();
    }

    static CodeBlock pixelFormat(DcsPixelFormat format) {
        return Literals.constant(PixelFormat.valueOf(format.name()));
    }

    private static Map<Integer, List<CodeBlock>> readsByDummyClocks(
            DcsController controller, HostInterface hostInterface, ControllerNames names) {
        Map<Integer, List<CodeBlock>> reads = new TreeMap<>();
        for (DcsCommand command : controller.commands()) {
            Integer clocks = command.dummyClocks().get(hostInterface);
            if (clocks != null && command.isRead()) {
                reads.computeIfAbsent(clocks, unused -> new ArrayList<>()).add(names.constant(command));
            }
        }
        return reads;
    }
}
