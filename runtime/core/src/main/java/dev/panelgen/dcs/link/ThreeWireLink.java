package dev.panelgen.dcs.link;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.dcs.PixelFormat;
import dev.panelgen.pixel.PixelStream;
import dev.panelgen.timing.open.SpiPlan;
import java.nio.ByteBuffer;

/**
 * SPI in 9-bit words, for a host that has only 8-bit ones.
 *
 * <p>Eight words fill nine bytes, so each command is padded to a multiple of eight words. The NOPs all go in front:
 * inside the data they would end a memory write, and behind it they would break a pause that the command starts.
 */
public final class ThreeWireLink extends SpiLink {
    /** The smallest transfer that holds whole words. */
    public static final int LEAST_TRANSFER = 9;

    private final int nop;
    private final NineBitPacker packer;

    /** Takes a bus that can move {@link #LEAST_TRANSFER} bytes at once, and the opcode to pad with. */
    public ThreeWireLink(SpiBus bus, int nop, SpiPlan clocks) {
        super(bus, clocks, LEAST_TRANSFER);
        this.nop = nop;
        packer = new NineBitPacker(transferBytes / 9);
    }

    @Override
    public HostInterface hostInterface() {
        return HostInterface.SPI_3WIRE;
    }

    @Override
    public void write(int opcode, int[] bytes, int count) {
        begin(opcode, count);
        for (int i = 0; i < count; i++) {
            makeRoom();
            packer.data(bytes[i]);
        }
        transfer(packer.take());
    }

    @Override
    public void writePixels(int opcode, PixelStream pixels, PixelFormat format) {
        begin(opcode, (long) pixelBytes(format) * pixels.remaining());
        while (pixels.remaining() > 0) {
            ByteBuffer bytes = encode(pixels, format);
            while (bytes.hasRemaining()) {
                makeRoom();
                packer.data(bytes);
            }
        }
        transfer(packer.take());
    }

    @Override
    public long writeNanos(int count) {
        return nanos(9 * (count / 8 + 1L), transferBytes / 9 * 9);
    }

    @Override
    public long writePixelsNanos(int count, PixelFormat format) {
        return writeNanos(pixelBytes(format) * count);
    }

    @Override
    ByteBuffer request(int opcode) {
        begin(opcode, 0);
        return packer.take();
    }

    private void begin(int opcode, long dataWords) {
        packer.clear();
        for (long pad = 7 - dataWords % 8; pad > 0; pad--) {
            packer.command(nop);
        }
        packer.command(opcode);
    }

    private void makeRoom() {
        if (packer.isFull()) {
            transfer(packer.take());
            packer.clear();
        }
    }
}
