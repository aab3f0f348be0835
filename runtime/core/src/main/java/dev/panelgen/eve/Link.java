package dev.panelgen.eve;

import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.eve.EveProtocol.Constant;
import dev.panelgen.eve.EveProtocol.Register;
import dev.panelgen.timing.open.SpiPlan;
import dev.panelgen.units.Frequency;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** Frames memory accesses and host commands as SPI transactions, on the lanes and at the clock that the chip is in. */
final class Link {
    static final int ADDRESSES = 1 << 22;
    private static final int HEADER = 3;
    private static final int WRITE = 0x800000;

    /** A header, two dummy bytes and a word. */
    static final int LEAST_TRANSFER = HEADER + 2 + 4;

    /** Beyond this, a larger transfer saves no time worth the memory. */
    private static final int LARGEST_USEFUL_TRANSFER = 1 << 16;

    private final SpiBus bus;
    private final EveProtocol protocol;
    private final SpiLanes wiredLanes;
    final SpiPlan plan;
    private final ByteBuffer request;
    private final ByteBuffer reply;
    private final long transferNanos;
    private SpiLanes lanes = SpiLanes.SINGLE;
    private Frequency clock;

    Link(SpiBus bus, EveProtocol protocol, SpiLanes wiredLanes, SpiPlan plan) {
        this.bus = bus;
        this.protocol = protocol;
        this.wiredLanes = wiredLanes;
        this.plan = plan;
        clock = plan.boot();
        transferNanos = bus.transferOverhead().toNanos();
        int transferBytes = Math.min(bus.maxTransferBytes(), LARGEST_USEFUL_TRANSFER);
        request = ByteBuffer.allocateDirect(transferBytes).order(ByteOrder.LITTLE_ENDIAN);
        reply = ByteBuffer.allocateDirect(transferBytes);
    }

    MonotonicClock clock() {
        return bus.clock();
    }

    /** The data bytes of the largest write, in whole words. */
    int maxPayload() {
        return (request.capacity() - HEADER) & ~3;
    }

    /** The time of a byte on the wiring's lanes and at its clock. */
    double byteNanos() {
        return 8e9 / wiredLanes.count() / plan.write().hertz();
    }

    /** The modelled time of writing that many bytes to consecutive addresses. */
    long writeNanos(int bytes) {
        int transfers = (bytes + maxPayload() - 1) / maxPayload();
        return (long) ((bytes + HEADER * transfers) * byteNanos()) + transfers * transferNanos;
    }

    /** The wider modes in which the bus could have left the chip, widest first. */
    List<SpiLanes> wideLanes() {
        return List.of(SpiLanes.QUAD, SpiLanes.DUAL).stream()
                .filter(bus::supports)
                .toList();
    }

    /** Speaks on those lanes, at the boot clock, without telling the chip. */
    void assume(SpiLanes assumed) {
        lanes = assumed;
        clock = plan.boot();
    }

    /** Moves a chip that is on one lane to the wiring's lanes and clock. */
    void speedUp() {
        switchLanes(wiredLanes);
        clock = plan.write();
    }

    void slowDown() {
        switchLanes(SpiLanes.SINGLE);
        clock = plan.boot();
    }

    void hostCommand(int command, int parameter) {
        header(command << 16 | (parameter & 0xFF) << 8);
        send();
    }

    int read(EveRegister register) {
        int count = register.bytes();
        receive(register.address(), count);
        int value = 0;
        for (int i = 0; i < count; i++) {
            value |= (reply.get(i) & 0xFF) << (8 * i);
        }
        return value & register.mask();
    }

    byte[] read(int address, int length) {
        byte[] bytes = new byte[length];
        int most = (reply.capacity() - HEADER - dummyBytes()) & ~3;
        for (int done = 0; done < length; done += most) {
            int count = Math.min(most, length - done);
            receive(address + done, count);
            reply.get(0, bytes, done, count);
        }
        return bytes;
    }

    void write(EveRegister register, int value) {
        beginWrite(register.address());
        for (int i = 0; i < register.bytes(); i++) {
            request.put((byte) (value >> (8 * i)));
        }
        send();
    }

    void write(int address, byte[] bytes, int offset, int length) {
        for (int done = 0; done < length; done += maxPayload()) {
            beginWrite(address + done).put(bytes, offset + done, Math.min(maxPayload(), length - done));
            send();
        }
    }

    /** Returns a little-endian buffer to fill with at most {@link #maxPayload} bytes before {@link #send}. */
    ByteBuffer beginWrite(int address) {
        return header(WRITE | address);
    }

    void send() {
        bus.write(request.flip(), clock, lanes);
    }

    private void switchLanes(SpiLanes next) {
        if (next != lanes) {
            write(protocol.get(Register.REG_SPI_WIDTH), width(next));
            lanes = next;
        }
    }

    private void receive(int address, int count) {
        header(address);
        for (int i = dummyBytes(); i > 0; i--) {
            request.put((byte) 0);
        }
        bus.writeThenRead(request.flip(), reply.clear().limit(count), clock.atMost(plan.read()), lanes);
    }

    private ByteBuffer header(int bits) {
        return request.clear().put((byte) (bits >> 16)).put((byte) (bits >> 8)).put((byte) bits);
    }

    private int dummyBytes() {
        return (width(lanes) & protocol.get(Constant.SPI_WIDTH_EXTRA_DUMMY)) == 0 ? 1 : 2;
    }

    private int width(SpiLanes mode) {
        return protocol.get(
                switch (mode) {
                    case SINGLE -> Constant.SPI_WIDTH_SINGLE;
                    case DUAL -> Constant.SPI_WIDTH_DUAL;
                    case QUAD -> Constant.SPI_WIDTH_QUAD;
                });
    }
}
