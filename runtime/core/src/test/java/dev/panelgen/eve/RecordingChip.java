package dev.panelgen.eve;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.bus.BusException;
import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.eve.EveProtocol.Register;
import dev.panelgen.units.Frequency;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** A bus that notes each transaction, with plain memory and a FIFO behind it. It runs no command. */
final class RecordingChip implements SpiBus, MonotonicClock {
    static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    final ByteBuffer memory = ByteBuffer.allocate(0x8000).order(ByteOrder.LITTLE_ENDIAN);
    final List<String> lines = new ArrayList<>();
    int maxTransfer = 4096;
    boolean quad;
    Optional<Frequency> fixed = Optional.empty();
    int drainPerLook = SampleDriver.RING;
    int failIn;
    int restarts;
    private final ByteArrayOutputStream commands = new ByteArrayOutputStream();
    private int queued;
    private boolean faulted;
    private long now;

    RecordingChip() {
        memory.put(address(Register.REG_ID), (byte) SampleDriver.ID);
    }

    static int address(Register role) {
        return SampleDriver.register(role).address();
    }

    SampleDriver open() {
        return open(SampleDriver.on(this, quad ? SpiLanes.QUAD : SpiLanes.SINGLE));
    }

    SampleDriver open(SampleDriver.Wiring wiring) {
        SampleDriver driver = wiring.open();
        lines.clear();
        commands.reset();
        return driver;
    }

    int get(Register role) {
        return memory.getShort(address(role));
    }

    void fault(String text) {
        memory.put(SampleDriver.REPORT, text.getBytes(StandardCharsets.US_ASCII));
        faulted = true;
    }

    String takeCommands() {
        String taken = HEX.formatHex(commands.toByteArray());
        commands.reset();
        return taken;
    }

    @Override
    public void write(ByteBuffer buffer, Frequency clock, SpiLanes lanes) {
        byte[] bytes = note(buffer, 0, clock, lanes);
        int address = address(bytes);
        int count = bytes.length - 3;
        if (address == address(Register.REG_CMDB_WRITE)) {
            commands.write(bytes, 3, count);
            queued += count;
            assertThat(count % 4).isEqualTo(0);
            assertThat(queued).isAtMost(SampleDriver.RING - 4);
        } else if (address == SampleDriver.RESET.address() && bytes[3] == 1) {
            restarts++;
            queued = 0;
            faulted = false;
            memory.putShort(SampleDriver.PATCH.address(), (short) 0);
        } else if (count > 0) {
            memory.put(address, bytes, 3, count);
        }
    }

    @Override
    public void writeThenRead(ByteBuffer request, ByteBuffer reply, Frequency clock, SpiLanes lanes) {
        int address = address(note(request, reply.remaining(), clock, lanes));
        if (address == address(Register.REG_CMDB_SPACE)) {
            queued = Math.max(0, queued - drainPerLook);
            memory.putShort(address, (short) (faulted ? 3 : SampleDriver.RING - 4 - queued));
        }
        reply.put(memory.array(), address, reply.remaining());
    }

    private byte[] note(ByteBuffer buffer, int replyBytes, Frequency clock, SpiLanes lanes) {
        assertThat(buffer.remaining() + replyBytes).isAtMost(maxTransfer);
        if (--failIn == 0) {
            throw new BusException("the cable is out");
        }
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        lines.add(lanes.count() + " x " + clock + ": " + HEX.formatHex(bytes));
        return bytes;
    }

    private static int address(byte[] bytes) {
        return (bytes[0] & 0x3F) << 16 | (bytes[1] & 0xFF) << 8 | (bytes[2] & 0xFF);
    }

    @Override
    public int maxTransferBytes() {
        return maxTransfer;
    }

    @Override
    public boolean supports(SpiLanes lanes) {
        return lanes == SpiLanes.SINGLE || (quad && lanes == SpiLanes.QUAD);
    }

    @Override
    public Optional<Frequency> fixedClock() {
        return fixed;
    }

    @Override
    public MonotonicClock clock() {
        return this;
    }

    @Override
    public long nanoTime() {
        return now;
    }

    @Override
    public void sleepNanos(long nanos) {
        now += Math.max(0, nanos);
    }
}
