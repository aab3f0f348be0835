package dev.panelgen.simulator.eve.chip;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The registers: address, writable bits (0 for read-only) and reset value. */
public enum Register {
    ID(0x302000, 0, 0x7C),
    FRAMES(0x302004, 0, 0),
    CLOCK(0x302008, 0, 0),
    FREQUENCY(0x30200C, 28, 60_000_000),
    RENDERMODE(0x302010, 1, 0),
    SNAPY(0x302014, 11, 0),
    SNAPSHOT(0x302018, 1, 0),
    SNAPFORMAT(0x30201C, 6, 0x20),
    CPURESET(0x302020, 3, 0),
    TAP_CRC(0x302024, 0, 0),
    TAP_MASK(0x302028, 32, -1),
    HCYCLE(0x30202C, 12, 548),
    HOFFSET(0x302030, 12, 43),
    HSIZE(0x302034, 12, 480),
    HSYNC0(0x302038, 12, 0),
    HSYNC1(0x30203C, 12, 41),
    VCYCLE(0x302040, 12, 292),
    VOFFSET(0x302044, 12, 12),
    VSIZE(0x302048, 12, 272),
    VSYNC0(0x30204C, 10, 0),
    VSYNC1(0x302050, 10, 10),
    DLSWAP(0x302054, 2, 0),
    ROTATE(0x302058, 3, 0),
    OUTBITS(0x30205C, 9, 0),
    DITHER(0x302060, 1, 1),
    SWIZZLE(0x302064, 4, 0),
    CSPREAD(0x302068, 1, 1),
    PCLK_POL(0x30206C, 1, 0),
    PCLK(0x302070, 8, 0),
    TAG_X(0x302074, 11, 0),
    TAG_Y(0x302078, 11, 0),
    TAG(0x30207C, 0, 0),
    VOL_PB(0x302080, 8, 0xFF),
    VOL_SOUND(0x302084, 8, 0xFF),
    SOUND(0x302088, 16, 0),
    PLAY(0x30208C, 1, 0),
    GPIO_DIR(0x302090, 8, 0x80),
    GPIO(0x302094, 8, 0),
    GPIOX_DIR(0x302098, 16, 0x8000),
    // Sources give 0x0080 or 0x8000. This one catches a host that never raises DISP.
    GPIOX(0x30209C, 16, 0x0080),
    INT_FLAGS(0x3020A8, 0, 0),
    INT_EN(0x3020AC, 1, 0),
    INT_MASK(0x3020B0, 8, 0xFF),
    PLAYBACK_START(0x3020B4, 20, 0),
    PLAYBACK_LENGTH(0x3020B8, 20, 0),
    PLAYBACK_READPTR(0x3020BC, 0, 0),
    PLAYBACK_FREQ(0x3020C0, 16, 8000),
    PLAYBACK_FORMAT(0x3020C4, 2, 0),
    PLAYBACK_LOOP(0x3020C8, 1, 0),
    PLAYBACK_PLAY(0x3020CC, 1, 0),
    PWM_HZ(0x3020D0, 14, 250),
    PWM_DUTY(0x3020D4, 8, 128),
    MACRO_0(0x3020D8, 32, 0),
    MACRO_1(0x3020DC, 32, 0),
    CMD_READ(0x3020F8, 12, 0),
    CMD_WRITE(0x3020FC, 12, 0),
    CMD_DL(0x302100, 13, 0),
    TOUCH_MODE(0x302104, 2, 3),
    CTOUCH_EXTENDED(0x302108, 1, 1),
    TOUCH_CHARGE(0x30210C, 16, 9000),
    TOUCH_SETTLE(0x302110, 4, 3),
    TOUCH_OVERSAMPLE(0x302114, 4, 7),
    TOUCH_RZTHRESH(0x302118, 16, 0xFFFF),
    TOUCH_RAW_XY(0x30211C, 0, 0x80008000),
    TOUCH_RZ(0x302120, 0, 0x8000),
    TOUCH_SCREEN_XY(0x302124, 0, 0x80008000),
    TOUCH_TAG_XY(0x302128, 0, 0x80008000),
    TOUCH_TAG(0x30212C, 0, 0),
    TOUCH_TRANSFORM_A(0x302150, 32, 0x10000),
    TOUCH_TRANSFORM_B(0x302154, 32, 0),
    TOUCH_TRANSFORM_C(0x302158, 32, 0),
    TOUCH_TRANSFORM_D(0x30215C, 32, 0),
    TOUCH_TRANSFORM_E(0x302160, 32, 0x10000),
    TOUCH_TRANSFORM_F(0x302164, 32, 0),
    TOUCH_CONFIG(0x302168, 16, 0x0381),
    CTOUCH_TOUCH4_X(0x30216C, 0, 0x8000),
    EHOST_TOUCH_ACK(0x302170, 4, 0),
    BIST_EN(0x302174, 1, 0),
    TRIM(0x302180, 5, 0),
    ANA_COMP(0x302184, 8, 0),
    SPI_WIDTH(0x302188, 3, 0),
    TOUCH_DIRECT_XY(0x30218C, 0, 0x80008000),
    TOUCH_DIRECT_Z1Z2(0x302190, 0, 0x80008000),
    DATESTAMP(0x302564, 0, 0),
    CMDB_SPACE(0x302574, 0, 0xFFC),
    CMDB_WRITE(0x302578, 0, 0),
    ADAPTIVE_FRAMERATE(0x30257C, 1, 1),
    PLAYBACK_PAUSE(0x3025EC, 1, 0),
    FLASH_STATUS(0x3025F0, 2, 1),
    TRACKER(0x309000, 0, 0),
    MEDIAFIFO_READ(0x309014, 0, 0),
    MEDIAFIFO_WRITE(0x309018, 32, 0),
    FLASH_SIZE(0x309024, 0, 0),
    PLAY_CONTROL(0x30914E, 8, 0),
    // No source gives the value after boot. Any but 0 shows whether the host restores it.
    COPRO_PATCH_PTR(0x309162, 16, 0x7A3C);

    private static final Map<Integer, Register> BY_BYTE = new HashMap<>();

    static {
        for (Register register : values()) {
            for (int i = 0; i < register.bytes(); i++) {
                BY_BYTE.put(register.address + i, register);
            }
        }
    }

    private final int address;
    private final int writable;
    private final int reset;

    Register(int address, int writableBits, int reset) {
        this.address = address;
        this.writable = (int) ((1L << writableBits) - 1);
        this.reset = reset;
    }

    /** The register that this byte belongs to. */
    static @Nullable Register at(int address) {
        return address < ID.address ? null : BY_BYTE.get(address);
    }

    public static Register named(String label) {
        for (Register register : values()) {
            if (register.label().equals(label)) {
                return register;
            }
        }
        throw new IllegalArgumentException(
                "the virtual chip has no register \"" + label + "\": use the datasheet's name, such as REG_HCYCLE");
    }

    int address() {
        return address;
    }

    int bytes() {
        return address % 4 == 0 ? 4 : 2;
    }

    int writable() {
        return writable;
    }

    int reset() {
        return reset;
    }

    String label() {
        return "REG_" + name();
    }

    /** Whether its value is a pattern of bits rather than a count. */
    boolean isPattern() {
        return name().matches("ID|GPIO.*|INT_(FLAGS|MASK)|MACRO.*|SOUND|TAP.*|COPRO.*|OUTBITS|TOUCH_(CONFIG|.*XY)");
    }
}
