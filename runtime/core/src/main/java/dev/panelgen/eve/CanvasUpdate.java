package dev.panelgen.eve;

import dev.panelgen.eve.EveProtocol.Command;
import dev.panelgen.update.Changes;
import dev.panelgen.update.Shadow;

/**
 * Sends the changed pixels of the canvas.
 *
 * <p>Memory is linear, so changes form runs, which are joined where the gap costs less than a new transfer. Runs on
 * neighbouring rows form a band. Each band goes as one zlib stream if that is cheaper; failing that, each run does;
 * failing that, it is written as it is.
 */
final class CanvasUpdate {
    /** The streams are sent once there are this many bytes of them, so that the chip inflates while the host deflates. */
    private static final int BATCH_BYTES = 4000;

    /** The command, the address and the padding. */
    private static final int COMMAND_BYTES = 12;

    private final Chip chip;
    private final Link link;
    private final Fifo fifo;
    private final PixelWriter writer;
    private final Shadow shadow;
    private final CommandBuffer commands;
    private final Compressor compressor = new Compressor();
    private int address;
    private boolean inflating;

    CanvasUpdate(Chip chip, Fifo fifo, PixelWriter writer, Shadow shadow) {
        this.chip = chip;
        this.fifo = fifo;
        this.writer = writer;
        this.shadow = shadow;
        link = chip.link;
        commands = new CommandBuffer(chip.protocol);
    }

    /** Takes the address of a canvas that no command in the FIFO can touch, and leaves it so. */
    void send(Changes changes, int canvas) {
        address = canvas;
        inflating = false;
        commands.clear();
        int total = shadow.pixels().length;
        for (int start = changes.nextChanged(0), next = start; start < total; start = next) {
            int limit = Math.min(total, (start & ~1) + Compressor.MOST_PIXELS);
            int end;
            int runs = 0;
            long plain = 0;
            do {
                end = endOfRun(changes, next, limit);
                plain += plainNanos(end - next);
                runs++;
                next = changes.nextChanged(end);
            } while (next < limit && next - end < shadow.width());
            if (runs == 1 || !inflate(start, end, plain)) {
                sendRuns(changes, start, end);
            }
        }
        if (inflating) {
            fifo.send(commands);
            fifo.drain();
        }
    }

    void close() {
        compressor.close();
    }

    private void sendRuns(Changes changes, int first, int limit) {
        for (int start = first, end; start < limit; start = changes.nextChanged(end)) {
            end = endOfRun(changes, start, limit);
            int count = end - start;
            if (!inflate(start, end, plainNanos(count))) {
                writer.write(address + EveImage.PIXEL_BYTES * start, shadow.pixels(), start, count, count, 1, false);
            }
        }
    }

    private int endOfRun(Changes changes, int start, int limit) {
        double longestGap = link.writeNanos(1) / (EveImage.PIXEL_BYTES * link.byteNanos());
        int end = changes.nextUnchanged(start);
        while (end < limit) {
            int next = changes.nextChanged(end);
            if (next >= limit || next - end > longestGap) {
                return end;
            }
            end = changes.nextUnchanged(next);
        }
        return limit;
    }

    /** Queues the pixels as a stream, if that takes less time than is given. */
    private boolean inflate(int start, int end, long plainNanos) {
        // Whole words, as the data sheet does not say what the chip makes of half of one.
        int from = start & ~1;
        int count = Math.min(shadow.pixels().length, (end + 1) & ~1) - from;
        // The first stream also pays for asking for room, for its own transfer and for waiting until it is inflated.
        long left = plainNanos - Compressor.nanos(count) - (inflating ? 0 : 3 * link.writeNanos(4));
        // Each load of the FIFO costs two transfers.
        double byteNanos = (double) (link.writeNanos(BATCH_BYTES) + link.writeNanos(4)) / BATCH_BYTES;
        int most = (int) (left / byteNanos) - COMMAND_BYTES;
        if (!compressor.compress(shadow.pixels(), from, count, shadow.width(), most)) {
            return false;
        }
        inflating = true;
        commands.begin(chip.protocol.get(Command.CMD_INFLATE));
        commands.put32(address + EveImage.PIXEL_BYTES * from);
        commands.putData(compressor.stream());
        commands.end();
        if (commands.length() >= BATCH_BYTES) {
            fifo.send(commands);
        }
        return true;
    }

    private long plainNanos(int pixels) {
        return link.writeNanos(EveImage.PIXEL_BYTES * pixels);
    }
}
