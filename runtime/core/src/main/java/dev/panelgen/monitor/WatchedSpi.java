package dev.panelgen.monitor;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.relay.SpiRelay;
import dev.panelgen.units.Frequency;
import java.nio.ByteBuffer;
import java.util.function.BooleanSupplier;

/** An SPI bus that tells an observer of the commands in its transfers. */
record WatchedSpi(SpiBus bus, HostInterface hostInterface, Observer observer, BooleanSupplier seesDataCommand)
        implements SpiRelay {
    private static final int EVE_HEADER = 3;
    private static final Span NO_REPLY = Span.of(ByteBuffer.allocate(0));

    @Override
    public void write(ByteBuffer bytes, Frequency clock, SpiLanes lanes) {
        Span sent = begin(bytes);
        long start = observer.now();
        bus.write(bytes, clock, lanes);
        decode(sent, NO_REPLY, start, clock);
    }

    @Override
    public void writeThenRead(ByteBuffer request, ByteBuffer reply, Frequency clock, SpiLanes lanes) {
        Span sent = begin(request);
        Span received = Span.of(reply);
        long start = observer.now();
        bus.writeThenRead(request, reply, clock, lanes);
        decode(sent, received, start, clock);
        observer.record(start, "reply", received.length(), received);
    }

    private Span begin(ByteBuffer bytes) {
        if (hostInterface == HostInterface.SPI_4WIRE && !seesDataCommand.getAsBoolean()) {
            throw new IllegalStateException(
                    "on spi-4wire the monitor must see the D/C pin too: pass it through watchDataCommand");
        }
        return Span.of(bytes);
    }

    private void decode(Span sent, Span reply, long start, Frequency clock) {
        if (hostInterface == HostInterface.SPI_3WIRE) {
            decodeNineBitWords(sent, start);
        } else if (hostInterface != HostInterface.SPI_4WIRE) {
            observer.record(start, "transfer", sent.length(), sent);
            int header = sent.applyAsInt(0) << 16 | sent.applyAsInt(1) << 8 | sent.applyAsInt(2);
            // A host may clock the dummy byte as part of either half.
            int answer = sent.length() > EVE_HEADER ? 0 : 1;
            observer.eve(
                    header,
                    sent.length() + reply.length(),
                    answer < reply.length() ? reply.applyAsInt(answer) : -1,
                    start,
                    bus.fixedClock().orElse(clock));
        } else if (observer.isData()) {
            observer.data(start, sent.length(), sent);
        } else {
            for (int i = 0; i < sent.length(); i++) {
                observer.command(sent.applyAsInt(i), start);
            }
        }
    }

    private void decodeNineBitWords(Span sent, long start) {
        int words = (int) (8L * sent.length() / 9);
        for (int next = 0; next < words; ) {
            int first = next;
            while (next < words && word(sent, next) > 0xFF) {
                next++;
            }
            if (next > first) {
                observer.data(start, next - first, index -> word(sent, first + index) & 0xFF);
            } else {
                observer.command(word(sent, next++), start);
            }
        }
    }

    private static int word(Span bytes, int index) {
        int at = index + index / 8;
        return (bytes.applyAsInt(at) << 8 | bytes.applyAsInt(at + 1)) >> (7 - index % 8) & 0x1FF;
    }
}
