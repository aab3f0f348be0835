package dev.panelgen.rgb;

import dev.panelgen.bus.Bus;
import dev.panelgen.display.Size;
import dev.panelgen.timing.VideoMode;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * The memory from which a host's display engine scans a panel. The pixel at (x, y) starts at byte
 * {@code y * stride() + x * layout().bytesPerPixel()}. Size, stride and layout do not change while it is open.
 *
 * <p>The memory itself is never handed out, so a mapping can end without leaving anyone a pointer into it.
 */
public interface Framebuffer extends Bus {
    /** {@return the visible pixels} */
    Size size();

    /** {@return the bytes from the start of one row to the start of the next} */
    int stride();

    /** {@return how a pixel is stored} */
    PixelLayout layout();

    /**
     * {@return the mode in which the host scans it out, where the host can tell} Linux often reports no clock. No host
     * is expected to know the polarity of DE or the sampling edge, and a driver does not read those.
     */
    default Optional<VideoMode> videoMode() {
        return Optional.empty();
    }

    /**
     * Copies the bytes between a buffer's position and its limit. The buffer may be read-only and must not be kept; its
     * position may be moved.
     *
     * @param offset where the first byte goes, counted from the top left pixel
     * @param bytes what to copy
     * @throws IndexOutOfBoundsException if they do not all fit, in which case none is copied
     * @throws dev.panelgen.bus.BusException if the framebuffer is closed or gone
     */
    void write(int offset, ByteBuffer bytes);

    /**
     * Makes what was written visible, on a host that does not scan this memory directly.
     *
     * @throws dev.panelgen.bus.BusException if the framebuffer is closed or gone
     */
    void flush();
}
