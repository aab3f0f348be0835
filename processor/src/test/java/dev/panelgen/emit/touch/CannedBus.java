package dev.panelgen.emit.touch;

import dev.panelgen.bus.I2cBus;
import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.simulator.VirtualClock;
import java.nio.ByteBuffer;

/** A bus on which every read gives the same bytes. */
final class CannedBus implements I2cBus {
    private final VirtualClock clock = new VirtualClock();
    private final byte[] reply;

    CannedBus(byte[] reply) {
        this.reply = reply;
    }

    @Override
    public MonotonicClock clock() {
        return clock;
    }

    @Override
    public void write(int address, ByteBuffer bytes) {
        bytes.position(bytes.limit());
    }

    @Override
    public void read(int address, ByteBuffer into) {
        into.put(reply, 0, into.remaining());
    }

    @Override
    public void writeThenRead(int address, ByteBuffer request, ByteBuffer into) {
        write(address, request);
        read(address, into);
    }
}
