package dev.panelgen.simulator.dcs;

import dev.panelgen.dcs.DcsPanel;
import dev.panelgen.simulator.recording.Notation;
import dev.panelgen.simulator.wire.Board;
import java.util.Optional;

/** What each command and parameter does to the chip's state. */
final class Settings {
    private final DcsPanel panel;
    private final Registers registers;
    private final FrameMemory memory;
    private final TearingSignal tearing;
    private final Rules rules;
    private final Board board;

    Settings(DcsPanel panel, Registers registers, FrameMemory memory, TearingSignal tearing, Rules rules, Board board) {
        this.panel = panel;
        this.registers = registers;
        this.memory = memory;
        this.tearing = tearing;
        this.rules = rules;
        this.board = board;
    }

    void begin(Opcode opcode, long now) {
        switch (opcode) {
            case SWRESET -> {
                registers.softwareReset();
                memory.forgetPointer();
            }
            case SLPIN -> registers.awake = false;
            case SLPOUT -> wake(now);
            case PTLON, NORON -> {
                registers.partial = opcode == Opcode.PTLON;
                registers.scrolling = false;
            }
            case INVOFF, INVON -> registers.inverted = opcode == Opcode.INVON;
            case DISPOFF, DISPON -> registers.displayOn = opcode == Opcode.DISPON;
            case IDMOFF, IDMON -> registers.idle = opcode == Opcode.IDMON;
            case TEOFF -> registers.tearingOn = false;
            case CASET, PASET, MADCTL -> memory.forgetPointer();
            case RAMWR, RAMRD -> memory.rewind();
            case RAMWRC -> {
                if (registers.ili9341 && !registers.awake) {
                    throw rules.broken(now, opcode.label() + " came in sleep", "it needs the chip awake", opcode);
                }
            }
            case RGBSET -> board.reportNotModelled("the colour table of " + opcode.label() + " is ignored");
            case NVMWR ->
                throw rules.broken(
                        now,
                        opcode.label() + " would program non-volatile memory",
                        "that memory takes three writes in the chip's life, so a driver leaves it alone",
                        opcode);
            default -> {}
        }
    }

    void parameter(Opcode opcode, int index, int value, long now) {
        if (opcode == Opcode.TEON) {
            if (index == 0) {
                turnTearingOn(value, now);
            }
            return;
        }
        if (opcode == Opcode.COLMOD && index == 0) {
            checkPixelFormat(value, now);
            registers.pixelFormatKnown = true;
        }
        registers.store(opcode, index, value);
        if (opcode == Opcode.VSCRSADD && index == 1 && !registers.partial) {
            checkScrollAreas(now);
            registers.scrolling = true;
        } else if (opcode == Opcode.DISCTRL) {
            reportIf(index == 1 && (value & 0x70) != 0, "the scan order (GS, SS, SM)", opcode);
            reportIf(index == 2 && (value & 0x3F) != 0x27, "the number of lines (NL)", opcode);
        } else if (opcode == Opcode.IFCTL) {
            reportIf(index == 1 && (value & 0x30) != 0, "the widening of 5-bit colours (EPF)", opcode);
            reportIf(index == 2 && (value & 0x0E) != 0, "the RGB and VSYNC interface (DM, RM)", opcode);
        } else if (opcode == Opcode.ETMOD) {
            reportIf(index == 0 && (value & 0x06) != 0x06, "turning the gate outputs off (GON, DTE)", opcode);
        }
    }

    /** The layout of the memory write that begins now; empty, and reported, if the model has none. */
    Optional<PixelLayout> pixelLayout(int busWidth, boolean parallel) {
        if (!registers.pixelFormatKnown) {
            board.reportNotModelled(
                    "the pixel format of the " + panel.controller() + " before any COLMOD: 18 bits are assumed");
        }
        int format = registers.get(Opcode.COLMOD, 0) & 0b111;
        int method = registers.get(Opcode.IFCTL, 1) & 0b11;
        boolean littleEndian = parallel && (registers.get(Opcode.IFCTL, 2) & 0x20) != 0;
        Optional<PixelLayout> layout = PixelLayout.of(format, busWidth, method, littleEndian);
        if (layout.isEmpty()) {
            board.reportNotModelled("pixel format " + format + (method == 0 ? "" : " with MDT = " + method) + " in "
                    + busWidth + "-bit words: its pixels are dropped");
        }
        return layout;
    }

    private void wake(long now) {
        if (!registers.awake) {
            registers.awake = true;
            // Register loading and the function test each toggle their bit when they succeed.
            registers.selfDiagnostic ^= 0xC0;
            tearing.startFrames(now);
        }
    }

    /** The chip ignores TEON while the signal is on, so a change of mode needs TEOFF first. */
    private void turnTearingOn(int mode, long now) {
        if (!registers.tearingOn) {
            registers.tearingOn = true;
            registers.store(Opcode.TEON, 0, mode);
            tearing.startPulses(now);
            if (!registers.ili9341) {
                board.reportNotModelled("the frame rate of the " + panel.controller() + ": TE pulses at 60 Hz");
            }
        }
    }

    private void checkPixelFormat(int value, long now) {
        int format = value & 0b111;
        if (registers.ili9341 ? format != 0b101 && format != 0b110 : format == 0b000 || format == 0b100) {
            throw rules.broken(
                    now,
                    "COLMOD " + Notation.hex(value) + "h selects a reserved pixel format",
                    registers.ili9341
                            ? "bits 2 to 0 are 101 (16 bits) or 110 (18 bits)"
                            : "bits 2 to 0 are not 000 or 100",
                    Opcode.COLMOD);
        }
    }

    private void checkScrollAreas(long now) {
        int top = registers.word(Opcode.VSCRDEF, 0);
        int moving = registers.word(Opcode.VSCRDEF, 1);
        int bottom = registers.word(Opcode.VSCRDEF, 2);
        int rows = panel.memory().height();
        if (top + moving + bottom != rows) {
            throw rules.broken(
                    now,
                    "scrolling began with areas of " + top + " + " + moving + " + " + bottom + " rows",
                    "the three areas add up to the memory's " + rows + " rows",
                    Opcode.VSCRDEF);
        }
    }

    private void reportIf(boolean used, String feature, Opcode opcode) {
        if (used) {
            board.reportNotModelled(feature + " in " + opcode.label() + " is ignored");
        }
    }
}
