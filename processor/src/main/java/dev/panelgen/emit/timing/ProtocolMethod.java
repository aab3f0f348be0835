package dev.panelgen.emit.timing;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.LimitCode;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.timing.CommandWait;
import dev.panelgen.timing.WireProtocol;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The method that gives a chip's wait rules, and what a decoder must know of it. */
final class ProtocolMethod {
    static final String NAME = "wireProtocol";

    private ProtocolMethod() {}

    static MethodSpec of(WireProtocol protocol) {
        CodeBlock.Builder code = CodeBlock.builder().add("return new $T($>$>", protocol.getClass());
        CodeBlock waits = CodeBlock.of(
                "\n$T.of($>$>$L$<$<),\n",
                List.class,
                protocol.waits().stream().map(ProtocolMethod::rule).collect(CodeBlock.joining(",")));
        if (protocol instanceof WireProtocol.Dcs dcs) {
            code.add(waits)
                    .add(
                            "$L, // sleep in\n$L, // sleep out\n",
                            Literals.hex(dcs.sleepIn()),
                            Literals.hex(dcs.sleepOut()))
                    .add("$L, // software reset\n", Literals.hex(dcs.softwareReset()))
                    .add(
                            "// reads of registers, and of display memory\n$L,\n$L",
                            opcodes(dcs.reads()),
                            opcodes(dcs.memoryReads()));
        } else if (protocol instanceof WireProtocol.Eve eve) {
            code.add(waits)
                    .add("// the ID's address and value, and the address of the SPI width\n")
                    .add(
                            "$L, $L, $L",
                            Literals.hex(eve.idAddress()),
                            Literals.hex(eve.id()),
                            Literals.hex(eve.spiWidthAddress()));
        }
        return MethodSpec.methodBuilder(NAME)
                .addJavadoc(Doc.of("{@return the wait rules, and what a decoder must know}")
                        .build())
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(WireProtocol.class)
                .addCode(code.add(");$<$<\n").build())
                .build();
    }

    private static CodeBlock rule(CommandWait wait) {
        CodeBlock.Builder code = CodeBlock.builder().add("\n$T.", CommandWait.class);
        wait.after()
                .ifPresentOrElse(opcode -> code.add("after($L, ", Literals.hex(opcode)), () -> code.add("afterReset("));
        code.add(
                "$L)",
                LimitCode.of(
                        wait.limit(),
                        CodeBlock.of(
                                "\n$>$>$L$<$<", Literals.source(wait.limit().source()))));
        wait.before().ifPresent(opcode -> code.add(".before($L)", Literals.hex(opcode)));
        return code.add(wait.onlyIfAwake() ? ".ifAwake()" : "").build();
    }

    private static CodeBlock opcodes(List<Integer> opcodes) {
        return CodeBlock.of(
                "$T.of($L)",
                List.class,
                opcodes.stream()
                        .map(opcode -> CodeBlock.of("$L", Literals.hex(opcode)))
                        .collect(CodeBlock.joining(",$W")));
    }
}
