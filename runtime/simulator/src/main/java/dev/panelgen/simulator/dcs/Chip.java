package dev.panelgen.simulator.dcs;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.dcs.DcsPanel;
import dev.panelgen.simulator.recording.CommandEntry;
import dev.panelgen.simulator.recording.Notation;
import dev.panelgen.simulator.wire.Board;
import java.awt.image.BufferedImage;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The controller behind its ports: it takes commands and data words, and routes each to where it acts. */
final class Chip {
    private final DcsPanel panel;
    private final HostInterface hostInterface;
    private final int busWidth;
    private final Board board;
    private final Registers registers;
    private final Rules rules;
    private final FrameMemory memory;
    private final TearingSignal tearing;
    private final Settings settings;
    private final Status status;

    private boolean inReset;
    private long resetFellAt;
    private boolean awakeBeforeReset;

    private Opcode current = Opcode.NOP;
    private int parameterIndex;
    private @Nullable PixelWriter writer;

    /** Null while the current command has no line in the transcript. */
    private @Nullable CommandEntry entry;

    Chip(DcsPanel panel, HostInterface hostInterface, Board board) {
        boolean ili9341 = panel.controller().toUpperCase(Locale.ROOT).startsWith("ILI9341");
        this.panel = panel;
        this.hostInterface = hostInterface;
        this.board = board;
        busWidth = hostInterface.isParallel() ? hostInterface.dataLines() : 8;
        registers = new Registers(panel.memory(), ili9341);
        rules = new Rules(panel, ili9341, board);
        memory = new FrameMemory(panel.memory(), registers, rules);
        tearing = new TearingSignal(registers, panel.memory().height());
        settings = new Settings(panel, registers, memory, tearing, rules, board);
        status = new Status(registers, tearing, board, !hostInterface.isParallel());
        memory.fillWithNoise();
    }

    TearingSignal tearing() {
        return tearing;
    }

    BufferedImage picture() {
        return GlassView.picture(panel, registers, memory);
    }

    void powerUp(boolean resetHigh) {
        memory.fillWithNoise();
        rules.forgetWaits();
        reset();
        inReset = !resetHigh;
        resetFellAt = board.clock().nanoTime();
    }

    void setResetLine(boolean high, long now) {
        inReset = !high;
        if (high) {
            rules.resetEnded(resetFellAt, now, awakeBeforeReset);
        } else {
            resetFellAt = now;
            awakeBeforeReset = registers.awake;
            reset();
        }
    }

    private void reset() {
        endCommand();
        registers.hardwareReset();
        memory.forgetPointer();
    }

    /** Takes an opcode, and returns the reply if it is a read. */
    @Nullable
    Reply command(int number, long now) {
        endCommand();
        Opcode opcode = Opcode.of(number, registers.ili9341);
        CommandEntry line = new CommandEntry(now, number, opcode == Opcode.UNKNOWN ? "?" : opcode.name());
        // On 3 wires NOPs are padding, which would bury the commands.
        if (opcode != Opcode.NOP || hostInterface != HostInterface.SPI_3WIRE) {
            list(line);
        }
        if (inReset) {
            throw rules.commandDuringReset(number, now);
        }
        rules.checkWaitsBefore(number, now, registers.awake);
        if (opcode == Opcode.UNKNOWN) {
            board.reportNotModelled(
                    "command " + Notation.hex(number) + "h of the " + panel.controller() + " is ignored");
        }
        settings.begin(opcode, now);
        current = opcode;
        if (opcode.isRead()) {
            line.markAsRead();
        }
        return switch (opcode.kind) {
            case WRITE -> null;
            case WRITE_PIXELS -> {
                writer = settings.pixelLayout(busWidth, hostInterface.isParallel())
                        .map(layout -> new PixelWriter(layout, memory, line))
                        .orElse(null);
                yield null;
            }
            case READ -> new Reply.Bytes(status.read(opcode, now), line);
            case READ_PIXELS -> {
                status.reportPixelRead(opcode, busWidth);
                yield new Reply.Pixels(busWidth, memory, line);
            }
        };
    }

    void data(int word, long now) {
        if (writer != null) {
            writer.accept(word, now);
            return;
        }
        // Data that no command wants is ignored, but shown: it is how padding inside a memory write looks.
        CommandEntry line = entry != null ? entry : list(new CommandEntry(now, current.number, current.name()));
        line.addParameter(word & 0xFF);
        settings.parameter(current, parameterIndex++, word & 0xFF, now);
    }

    private CommandEntry list(CommandEntry line) {
        board.transcript().add(line);
        entry = line;
        return line;
    }

    private void endCommand() {
        current = Opcode.NOP;
        parameterIndex = 0;
        writer = null;
        entry = null;
    }
}
