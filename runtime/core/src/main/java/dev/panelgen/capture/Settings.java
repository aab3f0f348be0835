package dev.panelgen.capture;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.timing.Polarities;
import dev.panelgen.units.Frequency;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What a user said about a capture. Null leaves a choice to the file. */
final class Settings {
    final Path file;
    String signals = "";

    @Nullable
    CapturedBus bus;

    @Nullable
    HostInterface hostInterface;

    @Nullable
    Frequency sampleRate;

    @Nullable
    Frequency i2cClock;

    @Nullable
    Polarities polarities;

    @Nullable
    Path listing;

    Settings(Path file) {
        this.file = file;
    }

    Settings copy() {
        Settings copy = new Settings(file);
        copy.signals = signals;
        copy.bus = bus;
        copy.hostInterface = hostInterface;
        copy.sampleRate = sampleRate;
        copy.i2cClock = i2cClock;
        copy.polarities = polarities;
        copy.listing = listing;
        return copy;
    }

    CaptureException error(String cause) {
        return new CaptureException(file + ": " + cause);
    }
}
