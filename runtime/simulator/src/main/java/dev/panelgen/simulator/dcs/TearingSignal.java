package dev.panelgen.simulator.dcs;

import dev.panelgen.bus.InputPin.Edge;
import dev.panelgen.simulator.wire.ModulePin;

/**
 * The refresh of the glass, and the TE line that follows it. A frame is a blanking time and then the rows, in equal
 * shares of what is left. The first frame starts as the chip wakes.
 */
final class TearingSignal implements ModulePin.Driver {
    /** The shortest frame pulse that the ILI9341 specifies, taken as the length of the blanking. */
    private static final long BLANKING_NANOS = 1_000_000;

    private static final long OSCILLATOR_HERTZ = 615_000;
    private static final long ASSUMED_FRAME_NANOS = 1_000_000_000L / 60;

    private final Registers registers;
    private final int rows;
    private long framesSince;
    private long pulsesSince;

    TearingSignal(Registers registers, int rows) {
        this.registers = registers;
        this.rows = rows;
    }

    void startFrames(long now) {
        framesSince = now;
        pulsesSince = now;
    }

    void startPulses(long now) {
        pulsesSince = now;
    }

    boolean hasLinePulses() {
        return (registers.get(Opcode.TEON, 0) & 1) != 0;
    }

    int scanline(long now) {
        long inRows = Math.floorMod(now - framesSince, frameNanos()) - BLANKING_NANOS;
        return !registers.awake || inRows < 0 ? 0 : (int) Math.min(rows - 1, inRows / rowNanos());
    }

    @Override
    public boolean isHighAt(long nanoTime) {
        return nextEdge(Edge.FALLING, nanoTime) < nextEdge(Edge.RISING, nanoTime);
    }

    @Override
    public long nextEdge(Edge edge, long afterNanoTime) {
        if (!registers.awake || !registers.tearingOn) {
            return ModulePin.NEVER;
        }
        long after = Math.max(afterNanoTime, pulsesSince);
        long frame = frameNanos();
        long row = rowNanos();
        int tearLine = hasLinePulses() ? 0 : Math.min(registers.word(Opcode.TESCAN, 0), rows - 1);
        long frameRise = framesSince + (tearLine == 0 ? 0 : BLANKING_NANOS + tearLine * row);
        long frameEdge = frameRise + (edge == Edge.RISING ? 0 : BLANKING_NANOS);
        long next = after + frame - Math.floorMod(after - frameEdge, frame);
        if (hasLinePulses()) {
            // Each row's pulse takes the middle half of its share.
            long frameStart = after - Math.floorMod(after - framesSince, frame);
            long firstEdge = frameStart + BLANKING_NANOS + (edge == Edge.RISING ? row / 4 : 3 * row / 4);
            long index = Math.max(0, Math.floorDiv(after - firstEdge, row) + 1);
            if (index < rows) {
                next = Math.min(next, firstEdge + index * row);
            }
        }
        return next;
    }

    private long rowNanos() {
        return Math.max(4, (frameNanos() - BLANKING_NANOS) / rows);
    }

    private long frameNanos() {
        if (!registers.ili9341) {
            return ASSUMED_FRAME_NANOS;
        }
        Opcode control = registers.idle ? Opcode.FRMCTR2 : registers.partial ? Opcode.FRMCTR3 : Opcode.FRMCTR1;
        // Fewer than 16 clocks a line is a prohibited setting.
        long clocksPerLine = Math.max(16L, registers.get(control, 1) & 0x1F) << (registers.get(control, 0) & 0b11);
        int lines = 320 + (registers.get(Opcode.PRCTR, 0) & 0x7F) + (registers.get(Opcode.PRCTR, 1) & 0x7F);
        return clocksPerLine * lines * 1_000_000_000L / OSCILLATOR_HERTZ;
    }
}
