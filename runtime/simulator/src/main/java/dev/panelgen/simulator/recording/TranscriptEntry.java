package dev.panelgen.simulator.recording;

import dev.panelgen.simulator.Transcript;

/** A command in the transcript. It is asked for its text when someone reads, so it may grow until then. */
public interface TranscriptEntry {
    String line();

    Transcript.Command toCommand();
}
