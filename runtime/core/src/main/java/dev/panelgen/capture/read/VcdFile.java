package dev.panelgen.capture.read;

import dev.panelgen.units.Rational;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value change dump. */
final class VcdFile implements Recording {
    private final Path file;
    private final VcdHeader header;
    private final @Nullable Rational givenRate;

    VcdFile(Path file, @Nullable Rational givenRate) throws IOException {
        this.file = file;
        this.givenRate = givenRate;
        try (Tokens tokens = new Tokens(file)) {
            header = new VcdHeader(tokens);
        }
    }

    @Override
    public List<Channel> channels() {
        return header.channels;
    }

    @Override
    public Timebase timebase() throws IOException {
        if (givenRate != null) {
            return Timebase.sampled(header.tick, givenRate, Timebase.GIVEN);
        }
        if (header.exact) {
            return new Timebase(header.tick, Rational.ZERO, "simulated, with exact times");
        }
        if (header.statedRate != null) {
            return Timebase.sampled(header.tick, header.statedRate, Timebase.STATED);
        }
        SampleGrid grid = new SampleGrid();
        play(new long[header.channels.size()], 0, grid);
        return Timebase.sampled(header.tick, grid.rate(header.tick), "as inferred from the timestamps");
    }

    @Override
    public void play(long[] lines, long pulledUp, Levels levels) throws IOException {
        try (Tokens tokens = new Tokens(file)) {
            VcdIdentifiers identifiers = new VcdIdentifiers(new VcdHeader(tokens).variables, lines);
            new VcdChanges(tokens, identifiers, pulledUp, levels).play();
        }
    }
}
