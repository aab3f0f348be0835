package dev.panelgen.simulator.dcs;

import dev.panelgen.display.Size;
import java.util.EnumMap;
import java.util.Map;

/** The chip's settings: its modes, and the parameter bytes of the commands that matter to the model. */
final class Registers {
    static final int MY = 0x80;
    static final int MX = 0x40;
    static final int MV = 0x20;
    static final int ML = 0x10;
    static final int BGR = 0x08;

    final boolean ili9341;
    private final Size memory;
    private final Map<Opcode, int[]> values = new EnumMap<>(Opcode.class);

    boolean awake;
    boolean displayOn;
    boolean partial;
    boolean scrolling;
    boolean idle;
    boolean inverted;
    boolean tearingOn;
    boolean pixelFormatKnown;
    int selfDiagnostic;

    Registers(Size memory, boolean ili9341) {
        this.memory = memory;
        this.ili9341 = ili9341;
        hardwareReset();
    }

    void hardwareReset() {
        preset(Opcode.MADCTL, 0x00);
        preset(Opcode.COLMOD, 0x66);
        pixelFormatKnown = ili9341;
        softwareReset();
    }

    /** Keeps the address mode and the pixel format. That the extended registers are reset too is assumed. */
    void softwareReset() {
        awake = false;
        displayOn = false;
        partial = false;
        scrolling = false;
        idle = false;
        inverted = false;
        tearingOn = false;
        selfDiagnostic = 0;
        if (ili9341) {
            preset(Opcode.FRMCTR1, 0x00, 0x1B);
            preset(Opcode.FRMCTR2, 0x00, 0x1B);
            preset(Opcode.FRMCTR3, 0x00, 0x1B);
            preset(Opcode.PRCTR, 0x02, 0x02, 0x0A, 0x14);
            preset(Opcode.DISCTRL, 0x0A, 0x82, 0x27, 0x00);
            preset(Opcode.IFCTL, 0x01, 0x00, 0x00);
        }
        presetWords(Opcode.CASET, 0, addressable().width() - 1);
        presetWords(Opcode.PASET, 0, addressable().height() - 1);
        presetWords(Opcode.PTLAR, 0, memory.height() - 1);
        presetWords(Opcode.VSCRDEF, 0, memory.height(), 0);
        presetWords(Opcode.VSCRSADD, 0);
        presetWords(Opcode.TESCAN, 0);
        preset(Opcode.GAMSET, 0x01);
        preset(Opcode.TEON, 0);
        preset(Opcode.WRDISBV, 0);
        preset(Opcode.WRCTRLD, 0);
        preset(Opcode.WRCABC, 0);
        preset(Opcode.WRCABCMB, 0);
    }

    /** Each byte counts as it arrives, so a command that is cut short leaves the rest as it was. */
    void store(Opcode opcode, int index, int value) {
        int[] bytes = values.get(opcode);
        if (bytes != null && index < bytes.length) {
            bytes[index] = value;
        }
    }

    /** A parameter byte; zero for a register that this chip lacks. */
    int get(Opcode opcode, int index) {
        int[] bytes = values.get(opcode);
        return bytes == null ? 0 : bytes[index];
    }

    /** The n-th 16-bit parameter. */
    int word(Opcode opcode, int index) {
        return get(opcode, 2 * index) << 8 | get(opcode, 2 * index + 1);
    }

    /** A bit of the address mode in effect: IFCTL can flip four of them. */
    boolean addressMode(int bit) {
        int flipped = get(Opcode.IFCTL, 0) & (MY | MX | MV | BGR);
        return ((get(Opcode.MADCTL, 0) ^ flipped) & bit) != 0;
    }

    /** The memory in the host's columns and pages. */
    Size addressable() {
        return addressMode(MV) ? memory.swapped() : memory;
    }

    /** Whether DISCTRL's REV bit is clear, which drives the glass the other way from reset. */
    boolean driveReversed() {
        return ili9341 && (get(Opcode.DISCTRL, 1) & 0x80) == 0;
    }

    private void preset(Opcode opcode, int... bytes) {
        values.put(opcode, bytes);
    }

    private void presetWords(Opcode opcode, int... words) {
        int[] bytes = new int[2 * words.length];
        for (int i = 0; i < words.length; i++) {
            bytes[2 * i] = words[i] >> 8;
            bytes[2 * i + 1] = words[i] & 0xFF;
        }
        preset(opcode, bytes);
    }
}
