package dev.panelgen.simulator.benchmark;

import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.display.Size;
import dev.panelgen.rgb.Framebuffer;
import dev.panelgen.rgb.PixelLayout;
import dev.panelgen.timing.VideoMode;
import java.nio.ByteBuffer;
import java.util.Optional;

/** Counts what is copied into another framebuffer. However little that is, showing it takes the panel one frame. */
record CountingFramebuffer(Meter meter, Framebuffer target, long frameNanos) implements Framebuffer {
    @Override
    public void write(int offset, ByteBuffer bytes) {
        meter.transfer(8L * bytes.remaining(), 0);
        target.write(offset, bytes);
    }

    @Override
    public void flush() {
        meter.busNanos += (double) frameNanos;
        target.flush();
    }

    @Override
    public Size size() {
        return target.size();
    }

    @Override
    public int stride() {
        return target.stride();
    }

    @Override
    public PixelLayout layout() {
        return target.layout();
    }

    @Override
    public Optional<VideoMode> videoMode() {
        return target.videoMode();
    }

    @Override
    public MonotonicClock clock() {
        return target.clock();
    }
}
