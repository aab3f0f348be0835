package dev.panelgen.simulator.benchmark;

import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.display.Size;
import dev.panelgen.rgb.Framebuffer;
import dev.panelgen.rgb.PixelLayout;
import dev.panelgen.simulator.VirtualClock;
import java.nio.ByteBuffer;

/** A framebuffer in native memory, so that a frame costs the copy that it would cost into a mapping. */
record MemoryFramebuffer(Size size, PixelLayout layout, ByteBuffer memory, MonotonicClock clock)
        implements Framebuffer {
    static MemoryFramebuffer of(Size size, PixelLayout layout) {
        int bytes = size.width() * size.height() * layout.bytesPerPixel();
        return new MemoryFramebuffer(size, layout, ByteBuffer.allocateDirect(bytes), new VirtualClock());
    }

    @Override
    public int stride() {
        return size.width() * layout.bytesPerPixel();
    }

    @Override
    public void write(int offset, ByteBuffer bytes) {
        memory.put(offset, bytes, bytes.position(), bytes.remaining());
    }

    @Override
    public void flush() {
        // Nothing scans this memory.
    }
}
