package dev.panelgen.emit.timing;

import com.palantir.javapoet.CodeBlock;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.timing.Polarities;
import dev.panelgen.timing.VideoMode;

/** A video mode in Java. */
final class ModeCode {
    private ModeCode() {}

    static CodeBlock of(VideoMode mode) {
        Polarities levels = mode.polarities();
        return CodeBlock.builder()
                .add("new $T($>$>\n$L,\n", VideoMode.class, Literals.frequency(mode.pixelClock()))
                .add(
                        "// active, front porch, sync, back porch\n$L,\n$L,\n",
                        axis(mode.horizontal()),
                        axis(mode.vertical()))
                .add("$L,\nnew $T(", Literals.constant(mode.syncMode()), Polarities.class)
                .add("$L,$W$L,$W", Literals.constant(levels.hsync()), Literals.constant(levels.vsync()))
                .add("$L,$W$L))$<$<", Literals.constant(levels.de()), Literals.constant(levels.samplingEdge()))
                .build();
    }

    private static CodeBlock axis(VideoMode.Axis axis) {
        return CodeBlock.of(
                "new $T($L, $L, $L, $L)",
                VideoMode.Axis.class,
                axis.active(),
                axis.frontPorch(),
                axis.sync(),
                axis.backPorch());
    }
}
