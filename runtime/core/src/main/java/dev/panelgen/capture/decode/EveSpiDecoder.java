package dev.panelgen.capture.decode;

import static dev.panelgen.capture.decode.Signal.IO2;
import static dev.panelgen.capture.decode.Signal.IO3;
import static dev.panelgen.capture.decode.Signal.MISO;
import static dev.panelgen.capture.decode.Signal.MOSI;

import dev.panelgen.timing.Measure;
import dev.panelgen.timing.WireProtocol;

/** EVE's host commands and memory accesses, on as many lanes as the chip has been told to use. */
public final class EveSpiDecoder extends SpiDecoder {
    private static final int HEADER_BYTES = 3;
    private static final int HEADER_BITS = 8 * HEADER_BYTES;

    /** The bit of the width register that gives reads a second dummy byte. */
    private static final int EXTRA_DUMMY = 4;

    private static final int UNCHANGED = -1;

    private static final int ADDRESS = 0x3FFFFF;
    private static final int READ = 0;
    private static final int WRITE = 2;

    private final WireProtocol.Eve protocol;
    private final Listing listing;
    private final Signal resetLine;
    private int lanes;
    private int firstReplyByte = HEADER_BYTES + 1;
    private int nextWidth = UNCHANGED;

    /** The first clocks of a transaction wait here while the lanes are only assumed. */
    private final byte[] heldNibbles = new byte[HEADER_BITS];

    private boolean lanesKnown;
    private int held;

    /** Whether the boot clock holds depends on the header and the first reply, so the cycles until then wait here. */
    private final long[] earlyEdges = new long[8 * (HEADER_BYTES + 3)];

    private long clocks;
    private long start;
    private long bytes;
    private int bits;
    private int word;
    private int header;
    private boolean announced;
    private boolean booting;

    /** Takes the lanes to assume until a reset, a boot or a write of the width shows them. */
    public EveSpiDecoder(Bench bench, WireProtocol.Eve protocol, int lanes, Signal resetLine) {
        super(bench);
        this.resetLine = resetLine;
        this.protocol = protocol;
        this.lanes = lanes;
        listing = bench.listing();
        lanesKnown = lanes == 1;
    }

    @Override
    public void step(Edges edges) {
        if (edges.rose(resetLine)) {
            endTransaction();
            useWidth(0);
        }
        super.step(edges);
    }

    @Override
    long hostLines() {
        if (isAnswering()) {
            return 0;
        }
        int driven = lanesKnown || clocks > HEADER_BITS ? lanes : 1;
        return MOSI.bit | (driven > 1 ? MISO.bit : 0) | (driven > 2 ? IO2.bit | IO3.bit : 0);
    }

    @Override
    boolean isBetweenWords() {
        return clocks * lanes % 8 == 0;
    }

    @Override
    void cycle(long from, long to, boolean mayPause) {
        if (booting) {
            meters.interval(Measure.SPI_BOOT_CLOCK, from, to, mayPause);
        }
    }

    @Override
    void takeBit(Edges edges) {
        if (clocks == 0) {
            start = edges.time;
        }
        if (clocks < earlyEdges.length) {
            earlyEdges[(int) clocks] = edges.time;
        }
        clocks++;
        // The four lanes have neighbouring bits, from MOSI up.
        int nibble = (int) (edges.high / MOSI.bit) & 0xF;
        if (!lanesKnown && clocks <= HEADER_BITS) {
            heldNibbles[held++] = (byte) nibble;
        } else {
            release();
            shift(nibble);
        }
    }

    @Override
    void paused() {
        if (!bench.has(Signal.CS) && (!framed || clocks * lanes >= HEADER_BITS)) {
            endTransaction();
            framed = true;
        }
    }

    @Override
    void startedAtRest() {
        framed = !bench.has(Signal.CS);
    }

    @Override
    void endTransaction() {
        if (held == HEADER_BITS && isHostCommandOnOneLane()) {
            useWidth(0);
        }
        release();
        if (bytes == HEADER_BYTES && kind() != WRITE) {
            listing.line(start).text(" H").word(header >> 16).text(" :");
            listing.word(header >> 8 & 0xFF).word(header & 0xFF);
        }
        if (bytes >= HEADER_BYTES && !announced) {
            announce(-1);
        }
        if (nextWidth != UNCHANGED) {
            useWidth(nextWidth);
        }
        clocks = bytes = 0;
        bits = header = 0;
        nextWidth = UNCHANGED;
        announced = booting = false;
    }

    /** A boot starts on one lane, which shows even in a capture without the reset line. */
    private boolean isHostCommandOnOneLane() {
        int serial = 0;
        boolean upperLanesStill = true;
        for (byte nibble : heldNibbles) {
            serial = serial << 1 | (nibble & 1);
            upperLanesStill &= nibble >> 2 == heldNibbles[0] >> 2;
        }
        boolean wideWrite = lanes == 2 && (heldNibbles[0] & 3) == WRITE;
        return upperLanesStill && !wideWrite && (serial == 0 || (serial & 0xC000FF) == 0x400000);
    }

    private void useWidth(int register) {
        lanes = 1 << Math.min(2, register & 3);
        firstReplyByte = HEADER_BYTES + ((register & EXTRA_DUMMY) == 0 ? 1 : 2);
        lanesKnown = true;
    }

    private void release() {
        for (int i = 0; i < held; i++) {
            shift(heldNibbles[i]);
        }
        held = 0;
    }

    private void shift(int nibble) {
        int value = lanes == 1 && isAnswering() ? nibble >> 1 : nibble;
        word = (word << lanes | (value & ((1 << lanes) - 1))) & 0xFF;
        bits += lanes;
        if (bits == 8) {
            bits = 0;
            if (bench.has(MOSI)) {
                takeByte(bytes++);
            }
        }
    }

    private void takeByte(long index) {
        if (index < HEADER_BYTES) {
            header = header << 8 | word;
            return;
        }
        boolean write = kind() == WRITE;
        if (index == HEADER_BYTES) {
            listing.line(start).text(write ? " W " : kind() == READ ? " R " : " ? ");
            listing.hex(header & ADDRESS, 6).text(" :");
            if (write && framed && (header & ADDRESS) == protocol.spiWidthAddress()) {
                nextWidth = word;
            }
        }
        if (kind() != READ || (index >= firstReplyByte && bench.has(MISO))) {
            listing.word(word);
        }
        if (index == firstReplyByte) {
            // Without MISO the ID cannot be seen, so the host is trusted to have read the right one.
            announce(bench.has(MISO) ? word : protocol.id());
        }
    }

    private void announce(int reply) {
        announced = true;
        booting = framed && bench.sequence().transaction(header, bytes, reply, start);
        for (int i = 1; booting && i < Math.min(clocks, earlyEdges.length); i++) {
            meters.interval(Measure.SPI_BOOT_CLOCK, earlyEdges[i - 1], earlyEdges[i], i * lanes % 8 == 0);
        }
    }

    private boolean isAnswering() {
        return bytes >= HEADER_BYTES && kind() == READ;
    }

    private int kind() {
        return header >> 22;
    }
}
