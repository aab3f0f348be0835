package dev.panelgen.examples.capture;

import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.units.Frequency;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** An SPI bus that notes what a driver sends and gets. */
final class Tap implements SpiBus {
    record Transfer(List<Integer> sent, List<Integer> reply, int lanes) {}

    final List<Transfer> transfers = new ArrayList<>();
    private final SpiBus bus;

    Tap(SpiBus bus) {
        this.bus = bus;
    }

    @Override
    public void write(ByteBuffer bytes, Frequency clock, SpiLanes lanes) {
        writeThenRead(bytes, ByteBuffer.allocate(0), clock, lanes);
    }

    @Override
    public void writeThenRead(ByteBuffer request, ByteBuffer reply, Frequency clock, SpiLanes lanes) {
        List<Integer> sent = values(request.duplicate());
        ByteBuffer answer = reply.duplicate();
        bus.writeThenRead(request, reply, clock, lanes);
        transfers.add(new Transfer(sent, values(answer), lanes.count()));
    }

    @Override
    public int maxTransferBytes() {
        return bus.maxTransferBytes();
    }

    @Override
    public boolean supports(SpiLanes lanes) {
        return bus.supports(lanes);
    }

    @Override
    public MonotonicClock clock() {
        return bus.clock();
    }

    private static List<Integer> values(ByteBuffer bytes) {
        List<Integer> values = new ArrayList<>();
        while (bytes.hasRemaining()) {
            values.add(bytes.get() & 0xFF);
        }
        return values;
    }
}
