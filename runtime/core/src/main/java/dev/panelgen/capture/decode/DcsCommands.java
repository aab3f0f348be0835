package dev.panelgen.capture.decode;

import dev.panelgen.timing.WireProtocol;

/** Lists the words of a DCS chip on any bus, passes its commands to the wait rules, and knows which of them read. */
final class DcsCommands {
    private final Bench bench;
    private final Listing listing;
    private final boolean[] reads = new boolean[256];
    private final boolean[] memoryReads = new boolean[256];
    private boolean reading;
    private boolean readingMemory;
    private boolean inReply;

    DcsCommands(Bench bench, WireProtocol.Dcs protocol) {
        this.bench = bench;
        listing = bench.listing();
        protocol.reads().forEach(opcode -> reads[opcode] = true);
        protocol.memoryReads().forEach(opcode -> memoryReads[opcode] = true);
    }

    /** A command that is not {@code certain} is listed, but accuses nobody. */
    void command(int opcode, long start, long end, boolean certain) {
        listing.line(start).text(" C").word(opcode).text(" :");
        inReply = false;
        readingMemory = certain && memoryReads[opcode];
        reading = readingMemory || (certain && reads[opcode]);
        if (certain) {
            bench.sequence().command(opcode, start, end);
        }
    }

    void data(int word, long start) {
        if (inReply || !listing.isOpen()) {
            listing.line(start).text(" D :");
        }
        inReply = false;
        listing.word(word);
    }

    void reply(int word, long start) {
        if (!inReply) {
            listing.line(start).text(" R :");
        }
        inReply = true;
        listing.word(word);
    }

    boolean isReading() {
        return reading;
    }

    boolean isReadingMemory() {
        return readingMemory;
    }
}
