package dev.panelgen.capture.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A recording as text: for each step its time, and then the level of each channel. */
final class Playback {
    private Playback() {}

    static List<String> of(Recording recording) throws IOException {
        int channels = recording.channels().size();
        List<String> steps = new ArrayList<>();
        recording.play(IntStream.range(0, channels).mapToLong(i -> 1L << i).toArray(), 0, (ticks, high, known) -> {
            StringBuilder step = new StringBuilder(ticks + " ");
            for (int i = 0; i < channels; i++) {
                step.append((known >> i & 1) == 0 ? "x" : Long.toString(high >> i & 1));
            }
            steps.add(step.toString());
        });
        return steps;
    }
}
