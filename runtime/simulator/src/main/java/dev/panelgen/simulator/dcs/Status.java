package dev.panelgen.simulator.dcs;

import dev.panelgen.simulator.wire.Board;

/** The answers to read commands. */
final class Status {
    private final Registers registers;
    private final TearingSignal tearing;
    private final Board board;
    private final boolean serial;

    Status(Registers registers, TearingSignal tearing, Board board, boolean serial) {
        this.registers = registers;
        this.tearing = tearing;
        this.board = board;
        this.serial = serial;
    }

    int[] read(Opcode opcode, long now) {
        switch (opcode) {
            case RDSCAN, RDDISBV, RDCTRLD, RDCABC, RDCABCMB, RDNVM, RDID4 -> reportSerialDummy(opcode);
            default -> {}
        }
        return switch (opcode) {
            case RDDID -> new int[] {id(0), id(1), id(2)};
            case RDID1, RDID2, RDID3 -> new int[] {id(opcode.number - Opcode.RDID1.number)};
            case RDDST -> displayStatus();
            case RDSCAN -> {
                int line = tearing.scanline(now);
                yield new int[] {line >> 8, line & 0xFF};
            }
            case RDNVM -> new int[] {0x00, 0x00};
            case RDID4 -> new int[] {0x00, 0x93, 0x41};
            default -> new int[] {oneByte(opcode)};
        };
    }

    void reportPixelRead(Opcode opcode, int busWidth) {
        if (opcode == Opcode.RAMRDC) {
            reportSerialDummy(opcode);
        }
        if (busWidth > 8) {
            board.reportNotModelled("the layout of pixels read in " + busWidth
                    + "-bit words: that of 18-bit writes with MDT = 0 is assumed");
        }
    }

    private void reportSerialDummy(Opcode opcode) {
        if (serial) {
            board.reportNotModelled("the dummy clocks before a serial reply to " + opcode.label()
                    + ": those of other reads of its kind are assumed");
        }
    }

    private int oneByte(Opcode opcode) {
        return switch (opcode) {
            case RDDPM ->
                bit(registers.awake, 7)
                        | bit(registers.idle, 6)
                        | bit(registers.partial, 5)
                        | bit(registers.awake, 4)
                        | bit(!registers.partial, 3)
                        | bit(registers.displayOn, 2);
            case RDDMADCTL -> registers.get(Opcode.MADCTL, 0) & 0xFC;
            case RDDCOLMOD -> pixelFormat();
            case RDDIM ->
                registers.ili9341
                        ? gammaCurve()
                        : bit(registers.scrolling, 7) | bit(registers.inverted, 5) | gammaCurve();
            case RDDSM -> bit(registers.tearingOn, 7) | bit(tearing.hasLinePulses(), 6);
            case RDDSDR -> registers.selfDiagnostic;
            case RDDISBV -> registers.get(Opcode.WRDISBV, 0);
            case RDCTRLD -> registers.get(Opcode.WRCTRLD, 0) & 0x2C;
            case RDCABC -> registers.get(Opcode.WRCABC, 0) & 0x03;
            case RDCABCMB -> registers.get(Opcode.WRCABCMB, 0);
            default -> throw new IllegalArgumentException(opcode + " is not a one-byte read");
        };
    }

    /** The ILI9341 specifies the scrolling and inversion bits only as 0. */
    private int[] displayStatus() {
        boolean standard = !registers.ili9341;
        return new int[] {
            bit(registers.awake, 7) | (registers.get(Opcode.MADCTL, 0) & 0xFC) >> 1,
            (pixelFormat() & 0b111) << 4
                    | bit(registers.idle, 3)
                    | bit(registers.partial, 2)
                    | bit(registers.awake, 1)
                    | bit(!registers.partial, 0),
            bit(standard && registers.scrolling, 7)
                    | bit(standard && registers.inverted, 5)
                    | bit(registers.displayOn, 2)
                    | bit(registers.tearingOn, 1),
            gammaCurve() << 6 | bit(tearing.hasLinePulses(), 5)
        };
    }

    private int pixelFormat() {
        if (!registers.pixelFormatKnown) {
            board.reportNotModelled("the pixel format that is read before any COLMOD: 18 bits are assumed");
        }
        return registers.get(Opcode.COLMOD, 0) & 0x77;
    }

    /** GAMSET names one of four curves by a bit, and reads give its number. */
    private int gammaCurve() {
        return Integer.numberOfTrailingZeros(registers.get(Opcode.GAMSET, 0)) & 0b11;
    }

    private int id(int index) {
        board.reportNotModelled(
                "the module maker's ID bytes: they read as " + (registers.ili9341 ? "on a blank chip" : "zero"));
        return registers.ili9341 && index == 1 ? 0x80 : 0x00;
    }

    private static int bit(boolean set, int position) {
        return set ? 1 << position : 0;
    }
}
