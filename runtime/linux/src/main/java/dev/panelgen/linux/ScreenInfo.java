package dev.panelgen.linux;

import dev.panelgen.display.Size;
import dev.panelgen.rgb.PixelLayout;
import dev.panelgen.rgb.PixelLayout.Channel;
import dev.panelgen.timing.Polarities;
import dev.panelgen.timing.Polarities.Level;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.timing.VideoMode.Axis;
import dev.panelgen.units.Frequency;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * What the kernel says of a framebuffer, in fb_var_screeninfo and fb_fix_screeninfo.
 *
 * @param size the visible pixels
 * @param stride the bytes in a row
 * @param layout the bits of a pixel
 * @param videoMode the timing, if the driver gives a clock
 * @param origin where the top left pixel is in the mapping
 * @param length the bytes that can be written from there
 */
record ScreenInfo(Size size, int stride, PixelLayout layout, Optional<VideoMode> videoMode, int origin, int length) {
    // From linux/fb.h.
    private static final int GET_VARIABLE = 0x4600;
    private static final int GET_FIXED = 0x4602;
    private static final int PACKED_PIXELS = 0;
    private static final int TRUE_COLOUR = 2;
    private static final int HSYNC_HIGH = 1;
    private static final int VSYNC_HIGH = 2;

    static ScreenInfo of(Host host, Descriptor device) {
        Struct variable = new Struct(host, 160);
        Struct fixed = new Struct(host, host.c().wordBytes() == 8 ? 80 : 68);
        device.require(GET_VARIABLE, variable, "cannot ask for its mode");
        device.require(GET_FIXED, fixed, "cannot ask for its memory");
        try {
            return parse(host.c(), variable.bytes, fixed);
        } catch (IllegalArgumentException e) {
            throw device.refusal("cannot draw in its mode: " + e.getMessage()
                    + ". Choose a true-colour mode, for example with \"fbset -depth 32\".");
        }
    }

    private static ScreenInfo parse(CLibrary c, ByteBuffer variable, Struct fixed) {
        // The fields after smem_start, a C long, move with its width.
        int rest = 16 + c.wordBytes();
        boolean grey = variable.getInt(28) != 0;
        if (fixed.bytes.getInt(rest + 4) != PACKED_PIXELS || fixed.bytes.getInt(rest + 12) != TRUE_COLOUR || grey) {
            throw new IllegalArgumentException("its pixels do not hold red, green and blue");
        }
        Size size = new Size(variable.getInt(0), variable.getInt(4));
        PixelLayout layout = new PixelLayout(
                variable.getInt(24),
                channel(variable, 32),
                channel(variable, 44),
                channel(variable, 56),
                channel(variable, 68));
        long memory = unsigned(fixed.bytes, rest);
        long row = (long) size.width() * layout.bytesPerPixel();
        long stride = unsigned(fixed.bytes, rest + 24);
        long panned = unsigned(variable, 20) * stride + unsigned(variable, 16) * layout.bytesPerPixel();
        long length = Math.min(size.height() * stride, memory - panned);
        // A mapping starts at a page, and the memory need not.
        long origin = (fixed.word(16) & (c.pageBytes() - 1)) + panned;
        if (stride < row || length < (size.height() - 1) * stride + row || origin + length > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    size + " pixels in rows of " + stride + " bytes do not fit its " + memory + " bytes");
        }
        return new ScreenInfo(size, (int) stride, layout, videoMode(variable, size), (int) origin, (int) length);
    }

    private static Channel channel(ByteBuffer variable, int at) {
        if (variable.getInt(at + 8) != 0) {
            throw new IllegalArgumentException("the bits of its colours are reversed");
        }
        int length = variable.getInt(at + 4);
        return length == 0 ? Channel.NONE : new Channel(variable.getInt(at), length);
    }

    private static Optional<VideoMode> videoMode(ByteBuffer variable, Size size) {
        int picoseconds = variable.getInt(100);
        if (picoseconds <= 0 || picoseconds > 1_000_000_000) {
            return Optional.empty();
        }
        int sync = variable.getInt(128);
        return Optional.of(new VideoMode(
                // The kernel made the period from whole kilohertz. More digits would put 12 MHz over a limit of 12 MHz.
                Frequency.ofHertz(1_000_000_000L / picoseconds * 1000),
                new Axis(size.width(), variable.getInt(108), variable.getInt(120), variable.getInt(104)),
                new Axis(size.height(), variable.getInt(116), variable.getInt(124), variable.getInt(112)),
                VideoMode.SyncMode.SYNC_DE,
                new Polarities(
                        level(sync & HSYNC_HIGH),
                        level(sync & VSYNC_HIGH),
                        Level.ACTIVE_HIGH,
                        Polarities.Edge.RISING)));
    }

    private static Level level(int highBit) {
        return highBit == 0 ? Level.ACTIVE_LOW : Level.ACTIVE_HIGH;
    }

    private static long unsigned(ByteBuffer struct, int at) {
        return Integer.toUnsignedLong(struct.getInt(at));
    }
}
