package dev.panelgen.dcs;

import dev.panelgen.bus.BusException;
import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.ParallelBus;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.bus.Strobe;
import dev.panelgen.units.Frequency;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A bus of either kind that notes what passes: a line for each command or wait, or without D/C for each transfer. */
final class RecordingBus implements SpiBus, ParallelBus, MonotonicClock {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    int maxTransfer = 4096;
    int width = 8;
    Optional<Frequency> fixed = Optional.empty();
    String reply = "";
    boolean failNext;
    Frequency lastClock;
    private final List<String> lines = new ArrayList<>();
    private boolean data;
    private long now;

    void dc(boolean high) {
        data = high;
    }

    void reset(boolean high) {
        lines.add(high ? "reset high" : "reset low");
    }

    List<String> take() {
        List<String> taken = List.copyOf(lines);
        lines.clear();
        return taken;
    }

    @Override
    public void write(ByteBuffer buffer, Frequency clock, SpiLanes lanes) {
        if (failNext || buffer.remaining() > maxTransfer) {
            failNext = false;
            throw new BusException("the cable is out");
        }
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        lastClock = clock;
        note(HEX.formatHex(bytes), data);
    }

    @Override
    public void writeThenRead(ByteBuffer request, ByteBuffer into, Frequency clock, SpiLanes lanes) {
        write(request, clock, lanes);
        into.put(HEX.parseHex(reply), 0, into.remaining());
    }

    @Override
    public int maxTransferBytes() {
        return maxTransfer;
    }

    @Override
    public Optional<Frequency> fixedClock() {
        return fixed;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public void writeCommand(int command, Strobe strobe) {
        note("%02X".formatted(command), false);
    }

    @Override
    public void writeData(int[] words, int count, Strobe strobe) {
        note(Arrays.stream(words, 0, count).mapToObj("%02X"::formatted).collect(Collectors.joining(" ")), true);
    }

    @Override
    public void read(int command, Strobe write, int[] words, int count, Strobe read) {
        writeCommand(command, write);
        String[] replies = reply.split(" ", -1);
        for (int i = 0; i < count; i++) {
            words[i] = Integer.parseInt(replies[i], 16);
        }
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
        if (nanos > 0) {
            now += nanos;
            lines.add("wait " + nanos / 1000 + " us");
        }
    }

    private void note(String text, boolean continues) {
        lines.add(continues ? lines.remove(lines.size() - 1) + " " + text : text);
    }
}
