package dev.panelgen.dcs.link;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.dcs.PixelFormat;
import dev.panelgen.pixel.PixelStream;
import java.util.Optional;

/** Carries commands over one interface. It knows nothing of what they mean. Dummy clocks count only on SPI. */
public interface Link {
    /** {@return the interface} */
    HostInterface hostInterface();

    /** {@return the bus's clock} */
    MonotonicClock clock();

    /** Writes within the rating for now even if that is waived, or ends that. */
    void keepRating(boolean keep);

    /** Sends a command and the first {@code count} bytes. */
    void write(int opcode, int[] bytes, int count);

    /** Sends a command and all of the stream's pixels. */
    void writePixels(int opcode, PixelStream pixels, PixelFormat format);

    /** {@return the modelled time of {@link #write} with that many bytes, at least one} */
    long writeNanos(int count);

    /** {@return the modelled time of {@link #writePixels} with that many pixels} */
    long writePixelsNanos(int count, PixelFormat format);

    /** {@return why a reply of that length cannot be read, if it cannot} */
    Optional<String> readRefusal(int dummyClocks, long replyBytes);

    /** {@return the bytes of a command's reply} */
    int[] read(int opcode, int dummyClocks, int count);

    /** {@return the most pixels to ask for with one command} */
    int maxReadPixels(int dummyClocks);

    /** Sends a command, and stores its reply as {@code 0xRRGGBB} pixels. */
    void readPixels(int opcode, int dummyClocks, int[] pixels, int offset, int count);
}
