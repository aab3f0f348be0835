package dev.panelgen.simulator.dcs;

import dev.panelgen.simulator.recording.Notation;
import org.jspecify.annotations.Nullable;

/**
 * The commands that the model knows. Those from B0 up, except the IDs at DA to DC, are the ILI9341's own (Ilitek
 * specification, "Command List"); other chips give those numbers other meanings.
 */
enum Opcode {
    NOP(0x00),
    SWRESET(0x01),
    RDDID(0x04, Kind.READ),
    RDDST(0x09, Kind.READ),
    RDDPM(0x0A, Kind.READ),
    RDDMADCTL(0x0B, Kind.READ),
    RDDCOLMOD(0x0C, Kind.READ),
    RDDIM(0x0D, Kind.READ),
    RDDSM(0x0E, Kind.READ),
    RDDSDR(0x0F, Kind.READ),
    SLPIN(0x10),
    SLPOUT(0x11),
    PTLON(0x12),
    NORON(0x13),
    INVOFF(0x20),
    INVON(0x21),
    GAMSET(0x26),
    DISPOFF(0x28),
    DISPON(0x29),
    CASET(0x2A),
    PASET(0x2B),
    RAMWR(0x2C, Kind.WRITE_PIXELS),
    RGBSET(0x2D),
    RAMRD(0x2E, Kind.READ_PIXELS),
    PTLAR(0x30),
    VSCRDEF(0x33),
    TEOFF(0x34),
    TEON(0x35),
    MADCTL(0x36),
    VSCRSADD(0x37),
    IDMOFF(0x38),
    IDMON(0x39),
    COLMOD(0x3A),
    RAMWRC(0x3C, Kind.WRITE_PIXELS),
    RAMRDC(0x3E, Kind.READ_PIXELS),
    TESCAN(0x44),
    RDSCAN(0x45, Kind.READ),
    WRDISBV(0x51),
    RDDISBV(0x52, Kind.READ),
    WRCTRLD(0x53),
    RDCTRLD(0x54, Kind.READ),
    WRCABC(0x55),
    RDCABC(0x56, Kind.READ),
    WRCABCMB(0x5E),
    RDCABCMB(0x5F, Kind.READ),
    RDID1(0xDA, Kind.READ),
    RDID2(0xDB, Kind.READ),
    RDID3(0xDC, Kind.READ),

    IFMODE(0xB0),
    FRMCTR1(0xB1),
    FRMCTR2(0xB2),
    FRMCTR3(0xB3),
    INVTR(0xB4),
    PRCTR(0xB5),
    DISCTRL(0xB6),
    ETMOD(0xB7),
    BLCTRL1(0xB8),
    BLCTRL2(0xB9),
    BLCTRL3(0xBA),
    BLCTRL4(0xBB),
    BLCTRL5(0xBC),
    BLCTRL7(0xBE),
    BLCTRL8(0xBF),
    PWCTRL1(0xC0),
    PWCTRL2(0xC1),
    VMCTRL1(0xC5),
    VMCTRL2(0xC7),
    PWCTRLA(0xCB),
    PWCTRLB(0xCF),
    NVMWR(0xD0),
    NVMPKEY(0xD1),
    RDNVM(0xD2, Kind.READ),
    RDID4(0xD3, Kind.READ),
    PGAMCTRL(0xE0),
    NGAMCTRL(0xE1),
    DGAMCTRL1(0xE2),
    DGAMCTRL2(0xE3),
    DTCTRLA(0xE8),
    DTCTRLAX(0xE9),
    DTCTRLB(0xEA),
    PWRSEQ(0xED),
    EN3GAM(0xF2),
    IFCTL(0xF6),
    PUMPRATIO(0xF7),

    /** Any other number. */
    UNKNOWN(-1);

    /** What follows the opcode. */
    enum Kind {
        WRITE,
        READ,
        WRITE_PIXELS,
        READ_PIXELS
    }

    private static final @Nullable Opcode[] BY_NUMBER = new Opcode[256];

    static {
        for (Opcode opcode : values()) {
            if (opcode != UNKNOWN) {
                BY_NUMBER[opcode.number] = opcode;
            }
        }
    }

    final int number;
    final Kind kind;

    Opcode(int number) {
        this(number, Kind.WRITE);
    }

    Opcode(int number, Kind kind) {
        this.number = number;
        this.kind = kind;
    }

    static Opcode of(int number, boolean ili9341) {
        Opcode opcode = BY_NUMBER[number];
        boolean standard = number < IFMODE.number || (number >= RDID1.number && number <= RDID3.number);
        return opcode != null && (standard || ili9341) ? opcode : UNKNOWN;
    }

    /** A command as messages name it. */
    static String describe(int number, boolean ili9341) {
        Opcode opcode = of(number, ili9341);
        return opcode == UNKNOWN ? "command " + Notation.hex(number) + "h" : opcode.label();
    }

    String label() {
        return name() + " (" + Notation.hex(number) + "h)";
    }

    boolean isRead() {
        return kind == Kind.READ || kind == Kind.READ_PIXELS;
    }
}
