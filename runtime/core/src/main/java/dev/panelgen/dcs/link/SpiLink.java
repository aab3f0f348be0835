package dev.panelgen.dcs.link;

import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.dcs.PixelFormat;
import dev.panelgen.pixel.ByteEncoder;
import dev.panelgen.pixel.PixelStream;
import dev.panelgen.pixel.WordLayout;
import dev.panelgen.timing.open.SpiPlan;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/** What the two serial interfaces share: buffers that fit the bus, and replies that start after dummy clocks. */
public abstract sealed class SpiLink implements Link permits FourWireLink, ThreeWireLink {
    /** Beyond this, a larger transfer saves no time worth the memory. */
    private static final int LARGEST_USEFUL_TRANSFER = 1 << 16;

    private final SpiBus bus;
    private final SpiPlan clocks;
    private boolean rated;
    private final int requestBytes;
    private final ByteEncoder encoder;
    private final ByteBuffer reply;
    private final long transferNanos;
    final int transferBytes;

    SpiLink(SpiBus bus, SpiPlan clocks, int requestBytes) {
        this.bus = bus;
        this.clocks = clocks;
        this.requestBytes = requestBytes;
        transferBytes = Math.min(bus.maxTransferBytes(), LARGEST_USEFUL_TRANSFER);
        transferNanos = bus.transferOverhead().toNanos();
        encoder = new ByteEncoder(transferBytes, ByteOrder.BIG_ENDIAN);
        reply = ByteBuffer.allocateDirect(transferBytes);
    }

    /** Returns the bytes that send a read command, with everything else ready for them to go out. */
    abstract ByteBuffer request(int opcode);

    @Override
    public final void keepRating(boolean keep) {
        rated = keep;
    }

    @Override
    public final MonotonicClock clock() {
        return bus.clock();
    }

    @Override
    public final Optional<String> readRefusal(int dummyClocks, long replyBytes) {
        long needed = overhead(dummyClocks) + replyBytes;
        if (needed > transferBytes) {
            return Optional.of(
                    "the reply needs a transfer of " + needed + " bytes, and the largest is " + transferBytes);
        }
        return clocks.readRefusal();
    }

    @Override
    public final int[] read(int opcode, int dummyClocks, int count) {
        reply.clear().limit((dummyClocks + 7) / 8 + count);
        bus.writeThenRead(request(opcode), reply, clocks.read(), SpiLanes.SINGLE);
        int first = dummyClocks / 8;
        int shift = dummyClocks % 8;
        int[] bytes = new int[count];
        for (int i = 0; i < count; i++) {
            int low = shift == 0 ? 0 : (reply.get(first + i + 1) & 0xFF) >> (8 - shift);
            bytes[i] = (reply.get(first + i) << shift | low) & 0xFF;
        }
        return bytes;
    }

    @Override
    public final int maxReadPixels(int dummyClocks) {
        return (transferBytes - overhead(dummyClocks)) / 3;
    }

    @Override
    public final void readPixels(int opcode, int dummyClocks, int[] pixels, int offset, int count) {
        int[] bytes = read(opcode, dummyClocks, 3 * count);
        for (int i = 0; i < count; i++) {
            pixels[offset + i] = WordLayout.RGB666_IN_BYTES.decode(bytes, i);
        }
    }

    final ByteBuffer encode(PixelStream pixels, PixelFormat format) {
        return format == PixelFormat.RGB565 ? encoder.rgb565(pixels) : encoder.rgb666(pixels);
    }

    static int pixelBytes(PixelFormat format) {
        return format == PixelFormat.RGB565 ? 2 : 3;
    }

    /** Returns the modelled time of some bytes that go in transfers of a given size. */
    final long nanos(long bytes, int each) {
        return (long) (bytes * 8e9 / clocks.write().hertz()) + (bytes + each - 1) / each * transferNanos;
    }

    final void transfer(ByteBuffer bytes) {
        bus.write(bytes, rated ? clocks.rated() : clocks.write(), SpiLanes.SINGLE);
    }

    private int overhead(int dummyClocks) {
        return requestBytes + (dummyClocks + 7) / 8;
    }
}
