package dev.panelgen.dcs.link;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.ParallelBus;
import dev.panelgen.bus.Strobe;
import dev.panelgen.dcs.PixelFormat;
import dev.panelgen.pixel.PixelStream;
import dev.panelgen.pixel.WordLayout;
import java.util.Arrays;
import java.util.Optional;

/** An 8080 bus. Commands and parameters use D7..0 at every width, and each reply starts with one dummy read. */
public final class ParallelLink implements Link {
    private final ParallelBus bus;
    private final HostInterface hostInterface;
    private final Strobe chosen;
    private final Strobe rated;
    private Strobe write;
    private final Strobe read;
    private final Strobe memoryRead;
    private final long wordNanos;
    private final long transferNanos;
    private final long opcodeNanos;
    private final int[] block = new int[PixelStream.BLOCK];
    private final int[] words = new int[3 * PixelStream.BLOCK];

    /** Takes a bus of the interface's width, and the strobes for writing, for that within its rating, for registers and for memory. */
    public ParallelLink(
            ParallelBus bus, HostInterface hostInterface, Strobe write, Strobe rated, Strobe read, Strobe memoryRead) {
        this.bus = bus;
        this.hostInterface = hostInterface;
        this.write = write;
        chosen = write;
        this.rated = rated;
        this.read = read;
        this.memoryRead = memoryRead;
        wordNanos = Math.max(1, write.cycle().toNanos());
        transferNanos = bus.transferOverhead().toNanos();
        opcodeNanos = wordNanos + transferNanos + 2 * bus.dcOverhead().toNanos();
    }

    @Override
    public void keepRating(boolean keep) {
        write = keep ? rated : chosen;
    }

    @Override
    public HostInterface hostInterface() {
        return hostInterface;
    }

    @Override
    public MonotonicClock clock() {
        return bus.clock();
    }

    @Override
    public void write(int opcode, int[] bytes, int count) {
        bus.writeCommand(opcode, write);
        if (count > 0) {
            bus.writeData(bytes, count, write);
        }
    }

    @Override
    public void writePixels(int opcode, PixelStream pixels, PixelFormat format) {
        WordLayout layout = layout(format);
        bus.writeCommand(opcode, write);
        while (pixels.remaining() > 0) {
            // A block is of even length, so two pixels that share a word are never parted.
            int count = pixels.next(block, block.length);
            layout.encode(block, count, words);
            bus.writeData(words, layout.words(count), write);
        }
    }

    @Override
    public long writeNanos(int count) {
        return opcodeNanos + transferNanos + count * wordNanos;
    }

    @Override
    public long writePixelsNanos(int count, PixelFormat format) {
        int transfers = (count + block.length - 1) / block.length;
        return opcodeNanos + transfers * transferNanos + layout(format).words(count) * wordNanos;
    }

    @Override
    public Optional<String> readRefusal(int dummyClocks, long replyBytes) {
        return Optional.empty();
    }

    @Override
    public int[] read(int opcode, int dummyClocks, int count) {
        return Arrays.stream(reply(opcode, count, read))
                .map(word -> word & 0xFF)
                .toArray();
    }

    @Override
    public int maxReadPixels(int dummyClocks) {
        return Integer.MAX_VALUE;
    }

    @Override
    public void readPixels(int opcode, int dummyClocks, int[] pixels, int offset, int count) {
        // Assumed: no datasheet at hand draws replies on the wider buses, so they are taken to mirror RGB666 writes.
        WordLayout layout = WordLayout.rgb666(hostInterface.dataLines());
        int[] reply = reply(opcode, layout.words(count), memoryRead);
        for (int i = 0; i < count; i++) {
            pixels[offset + i] = layout.decode(reply, i);
        }
    }

    private WordLayout layout(PixelFormat format) {
        int lines = hostInterface.dataLines();
        return format == PixelFormat.RGB565 ? WordLayout.rgb565(lines) : WordLayout.rgb666(lines);
    }

    private int[] reply(int opcode, int count, Strobe strobe) {
        int[] withDummy = new int[1 + count];
        bus.read(opcode, rated, withDummy, withDummy.length, strobe);
        return Arrays.copyOfRange(withDummy, 1, withDummy.length);
    }
}
