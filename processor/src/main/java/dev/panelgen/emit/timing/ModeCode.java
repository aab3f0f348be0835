package dev.panelgen.emit.timing;

import com.palantir.javapoet.CodeBlock;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.Polarities;
import dev.panelgen.timing.VideoMode;
import java.util.List;

/** A video mode in Java. */
final class ModeCode {
    private ModeCode() {}

    static CodeBlock of(VideoMode mode, List<Limit> limits) {
        Polarities levels = mode.polarities();
        return CodeBlock.builder()
                .add("new $T($>$>\n$L,\n", VideoMode.class, Literals.frequency(mode.pixelClock()))
                .add(
                        "// active, front porch, sync, back porch\n$L,\n$L,\n",
                        axis(mode.horizontal(), Measure.H_BACK_PORCH, limits),
                        axis(mode.vertical(), Measure.V_BACK_PORCH, limits))
                .add("$L,\nnew $T(\n$>$>", Literals.constant(mode.syncMode()), Polarities.class)
                .add("$L, // HSYNC\n", Literals.constant(levels.hsync()))
                .add("$L, // VSYNC\n", Literals.constant(levels.vsync()))
                .add("$L, // DE\n", Literals.constant(levels.de()))
                .add("$L))$<$<$<$<", Literals.constant(levels.samplingEdge()))
                .build();
    }

    /** Writes the numbers as the datasheet prints them. */
    private static CodeBlock axis(VideoMode.Axis axis, Measure backPorch, List<Limit> limits) {
        boolean includesSync = limits.stream().anyMatch(limit -> limit.measure() == backPorch && limit.includesSync());
        return CodeBlock.of(
                includesSync ? "$T.ofBackPorchIncludingSync($L, $L, $L, $L)" : "new $T($L, $L, $L, $L)",
                VideoMode.Axis.class,
                axis.active(),
                axis.frontPorch(),
                axis.sync(),
                includesSync ? axis.backPorchIncludingSync() : axis.backPorch());
    }
}
