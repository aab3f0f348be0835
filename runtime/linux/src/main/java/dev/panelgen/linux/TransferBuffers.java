package dev.panelgen.linux;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import org.jspecify.annotations.Nullable;

/**
 * Gives the kernel addresses for a caller's buffers: a direct buffer's own, or that of a copy of a heap buffer. The
 * caller keeps its buffers reachable until the kernel has returned, and makes one transfer at a time.
 */
final class TransferBuffers {
    /** More than any driver uses in turn. Asking JNA for an address allocates, so the answers are kept. */
    private static final int REMEMBERED = 16;

    private final Host host;

    // Weak, so as not to keep a caller's memory alive; by identity, because an address may be used again.
    private final @Nullable Reference<?>[] known = new Reference<?>[REMEMBERED];
    private final long[] addresses = new long[REMEMBERED];
    private int oldest;

    private Struct outgoing;
    private Struct incoming;

    TransferBuffers(Host host) {
        this.host = host;
        outgoing = new Struct(host, 64);
        incoming = new Struct(host, 64);
    }

    long toSend(ByteBuffer bytes) {
        if (bytes.isDirect()) {
            return addressOfPosition(bytes);
        }
        outgoing = holding(outgoing, bytes.remaining());
        outgoing.bytes.put(0, bytes, bytes.position(), bytes.remaining());
        return outgoing.address;
    }

    long toFill(ByteBuffer reply) {
        if (reply.isReadOnly()) {
            throw new ReadOnlyBufferException();
        }
        if (reply.isDirect()) {
            return addressOfPosition(reply);
        }
        incoming = holding(incoming, reply.remaining());
        return incoming.address;
    }

    /** Finishes a transfer that succeeded. Either buffer may be absent. */
    void complete(@Nullable ByteBuffer sent, @Nullable ByteBuffer reply) {
        if (reply != null) {
            if (!reply.isDirect()) {
                reply.put(reply.position(), incoming.bytes, 0, reply.remaining());
            }
            reply.position(reply.limit());
        }
        if (sent != null) {
            sent.position(sent.limit());
        }
    }

    private Struct holding(Struct copy, int length) {
        return length <= copy.bytes.capacity() ? copy : new Struct(host, Math.max(length, 2 * copy.bytes.capacity()));
    }

    @SuppressWarnings("ReferenceEquality")
    private long addressOfPosition(ByteBuffer direct) {
        if (direct.hasRemaining()) {
            // Throws for a view of foreign memory whose arena has been closed, which the kernel would not notice.
            direct.get(direct.position());
        }
        for (int i = 0; i < REMEMBERED; i++) {
            Reference<?> candidate = known[i];
            if (candidate != null && candidate.get() == direct) {
                return addresses[i] + direct.position();
            }
        }
        long address = host.addressOf(direct);
        known[oldest] = new WeakReference<>(direct);
        addresses[oldest] = address;
        oldest = (oldest + 1) % REMEMBERED;
        return address + direct.position();
    }
}
