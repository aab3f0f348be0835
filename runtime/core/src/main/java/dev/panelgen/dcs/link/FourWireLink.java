package dev.panelgen.dcs.link;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.dcs.PixelFormat;
import dev.panelgen.pixel.PixelStream;
import dev.panelgen.timing.open.SpiPlan;
import java.nio.ByteBuffer;

/** SPI with a D/C line, which is low for a command and high for its data. */
public final class FourWireLink extends SpiLink {
    /** The smallest transfer that holds a pixel. */
    public static final int LEAST_TRANSFER = 3;

    private final OutputPin dc;
    private final ByteBuffer small;
    private final long opcodeNanos;

    /** Takes a bus that can move {@link #LEAST_TRANSFER} bytes at once. */
    public FourWireLink(SpiBus bus, OutputPin dc, SpiPlan clocks) {
        super(bus, clocks, 1);
        this.dc = dc;
        small = ByteBuffer.allocateDirect(Math.min(transferBytes, 256));
        opcodeNanos = nanos(1, 1) + 2 * bus.dcOverhead().toNanos();
    }

    @Override
    public HostInterface hostInterface() {
        return HostInterface.SPI_4WIRE;
    }

    @Override
    public void write(int opcode, int[] bytes, int count) {
        transfer(request(opcode));
        if (count > 0) {
            dc.set(true);
        }
        for (int next = 0; next < count; ) {
            small.clear();
            while (next < count && small.hasRemaining()) {
                small.put((byte) bytes[next++]);
            }
            transfer(small.flip());
        }
    }

    @Override
    public void writePixels(int opcode, PixelStream pixels, PixelFormat format) {
        transfer(request(opcode));
        dc.set(true);
        while (pixels.remaining() > 0) {
            transfer(encode(pixels, format));
        }
    }

    @Override
    public long writeNanos(int count) {
        return opcodeNanos + nanos(count, small.capacity());
    }

    @Override
    public long writePixelsNanos(int count, PixelFormat format) {
        int size = pixelBytes(format);
        return opcodeNanos + nanos((long) size * count, transferBytes / size * size);
    }

    @Override
    ByteBuffer request(int opcode) {
        dc.set(false);
        return small.clear().put((byte) opcode).flip();
    }
}
