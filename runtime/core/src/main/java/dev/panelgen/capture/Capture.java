package dev.panelgen.capture;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.timing.Polarities;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.units.Frequency;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * A logic analyser's VCD file or sigrok session, and how to read it. It is immutable, and all but the file is optional:
 *
 * <pre>{@code
 * Capture.of(Path.of("boot.sr")).signals("SCK=D0,MOSI=D1").check(checker)
 * }</pre>
 */
public final class Capture {
    private final Settings settings;

    private Capture(Settings settings) {
        this.settings = settings;
    }

    /** {@return the capture in that file, which is not opened until it is checked} */
    public static Capture of(Path file) {
        return new Capture(new Settings(Objects.requireNonNull(file, "file")));
    }

    /** {@return this capture, read as that bus} Without it, the signals' names decide. */
    public Capture bus(CapturedBus bus) {
        return with(bus, next -> next.bus = bus);
    }

    /** {@return this capture, of a module that is wired that way} Without it, the signals decide. */
    public Capture hostInterface(HostInterface hostInterface) {
        return with(hostInterface, next -> next.hostInterface = hostInterface);
    }

    /**
     * {@return this capture, with channels for signals whose names are not the usual ones}
     *
     * @param signals such as {@code SCK=D0,RESET=Channel 4}; {@code CS=} ignores a signal
     */
    public Capture signals(String signals) {
        return with(signals, next -> next.signals += "," + signals);
    }

    /** {@return this capture, sampled at that rate} Without it, the file tells, or else its timestamps. */
    public Capture sampleRate(Frequency rate) {
        return with(rate, next -> next.sampleRate = rate);
    }

    /** {@return this capture, held against the I2C table for that clock} Without it, the fastest table applies. */
    public Capture i2cClock(Frequency clock) {
        return with(clock, next -> next.i2cClock = clock);
    }

    /** {@return this capture, of RGB signals with other polarities than the module's default mode has} */
    public Capture polarities(Polarities polarities) {
        return with(polarities, next -> next.polarities = polarities);
    }

    /** {@return this capture, whose check also writes the decoded traffic to that file} */
    public Capture decodeTo(Path listing) {
        return with(listing, next -> next.listing = listing);
    }

    /**
     * {@return the worst case of each of a module's limits} The file is streamed, in constant memory.
     *
     * @throws CaptureException if the file cannot be read, a signal is unknown, or nothing can be measured
     */
    public TimingReport check(TimingChecker checker) {
        return Analysis.run(settings, checker);
    }

    private Capture with(Object value, Consumer<Settings> change) {
        Objects.requireNonNull(value);
        Settings next = settings.copy();
        change.accept(next);
        return new Capture(next);
    }
}
