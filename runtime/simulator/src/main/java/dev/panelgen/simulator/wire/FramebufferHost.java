package dev.panelgen.simulator.wire;

import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.display.Size;
import dev.panelgen.rgb.Framebuffer;
import dev.panelgen.rgb.PixelLayout;
import dev.panelgen.timing.VideoMode;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;

/** A host's framebuffer. Like the strictest real one, it starts with noise and shows nothing new until a flush. */
public final class FramebufferHost implements Framebuffer {
    private final Board board;
    private final VideoMode mode;
    private final PixelLayout layout;
    private final int stride;
    private final Runnable onFlush;
    private final byte[] written;
    private final byte[] shown;
    private volatile boolean reportsMode = true;
    private int dirtyFrom = Integer.MAX_VALUE;
    private int dirtyTo;
    private long writes;
    private long bytesWritten;

    public FramebufferHost(Board board, VideoMode mode, PixelLayout layout, int stride, Runnable onFlush) {
        Size size = mode.size();
        if (stride < (long) size.width() * layout.bytesPerPixel() || (long) stride * size.height() > 1 << 30) {
            throw new IllegalArgumentException("a framebuffer of " + size + " pixels of " + layout.bytesPerPixel()
                    + " bytes cannot have a stride of " + stride);
        }
        this.board = board;
        this.mode = mode;
        this.layout = layout;
        this.stride = stride;
        this.onFlush = onFlush;
        written = new byte[stride * size.height()];
        new Random(1).nextBytes(written);
        shown = written.clone();
        VideoTrace.idleLevels(mode).forEach(board::rest);
    }

    public void reportMode(boolean reports) {
        reportsMode = reports;
    }

    /** What the display engine reads. The caller holds the board's lock. */
    public ByteBuffer scanned() {
        return ByteBuffer.wrap(shown).asReadOnlyBuffer();
    }

    @Override
    public MonotonicClock clock() {
        return board.clock();
    }

    @Override
    public Size size() {
        return mode.size();
    }

    @Override
    public int stride() {
        return stride;
    }

    @Override
    public PixelLayout layout() {
        return layout;
    }

    @Override
    public Optional<VideoMode> videoMode() {
        return reportsMode ? Optional.of(mode) : Optional.empty();
    }

    @Override
    public void write(int offset, ByteBuffer bytes) {
        Objects.checkFromIndexSize(offset, bytes.remaining(), written.length);
        synchronized (board) {
            OptionalInt failAfter = board.faults().begin();
            int count = Math.min(bytes.remaining(), failAfter.orElse(Integer.MAX_VALUE));
            bytes.get(written, offset, count);
            dirtyFrom = Math.min(dirtyFrom, offset);
            dirtyTo = Math.max(dirtyTo, offset + count);
            writes++;
            bytesWritten += count;
            board.countTransfer(count);
            if (failAfter.isPresent()) {
                throw board.faults().failure("the framebuffer took only " + count + " bytes");
            }
        }
    }

    @Override
    public void flush() {
        synchronized (board) {
            if (board.faults().begin().isPresent()) {
                throw board.faults().failure("the framebuffer could not be flushed");
            }
            if (dirtyFrom < dirtyTo) {
                System.arraycopy(written, dirtyFrom, shown, dirtyFrom, dirtyTo - dirtyFrom);
            }
            board.transcript()
                    .addEvent("flush " + bytesWritten + " bytes from " + writes + (writes == 1 ? " write" : " writes"));
            dirtyFrom = Integer.MAX_VALUE;
            dirtyTo = 0;
            writes = 0;
            bytesWritten = 0;
            onFlush.run();
        }
    }
}
