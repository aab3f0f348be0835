package dev.panelgen.capture;

import static dev.panelgen.capture.decode.Signal.CS;
import static dev.panelgen.capture.decode.Signal.DATA_LINES;
import static dev.panelgen.capture.decode.Signal.DC;
import static dev.panelgen.capture.decode.Signal.DCLK;
import static dev.panelgen.capture.decode.Signal.DE;
import static dev.panelgen.capture.decode.Signal.HSYNC;
import static dev.panelgen.capture.decode.Signal.IO2;
import static dev.panelgen.capture.decode.Signal.IO3;
import static dev.panelgen.capture.decode.Signal.MISO;
import static dev.panelgen.capture.decode.Signal.MOSI;
import static dev.panelgen.capture.decode.Signal.PD_N;
import static dev.panelgen.capture.decode.Signal.RD;
import static dev.panelgen.capture.decode.Signal.RESET;
import static dev.panelgen.capture.decode.Signal.SCK;
import static dev.panelgen.capture.decode.Signal.SCL;
import static dev.panelgen.capture.decode.Signal.SDA;
import static dev.panelgen.capture.decode.Signal.TOUCH_RESET;
import static dev.panelgen.capture.decode.Signal.VSYNC;
import static dev.panelgen.capture.decode.Signal.WR;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.capture.decode.Signal;
import dev.panelgen.capture.decode.WordLength;
import dev.panelgen.capture.read.Recording;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.WireProtocol;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** What the analyser was connected to: the bus, the interface and the channel of each signal. */
record Hookup(CapturedBus bus, HostInterface hostInterface, Probes probes, Signal resetLine) {
    static Hookup of(Settings settings, TimingChecker checker, Recording recording) throws IOException {
        HostInterface given = settings.hostInterface;
        if (given != null && !checker.interfaces().contains(given)) {
            throw settings.error(checker.module() + " has no interface " + given + "; it has " + checker.interfaces());
        }
        CapturedBus bus = settings.bus != null
                ? settings.bus
                : inferBus(settings, checker, new Probes(settings, recording.channels(), null, -1));
        if (!buses(checker).contains(bus)) {
            throw settings.error(
                    checker.module() + " has no limits for " + bus + "; it has them for " + buses(checker));
        }
        if (given != null && isHostBus(bus) && busOf(given) != bus) {
            throw settings.error("the interface " + given + " is not on the bus " + bus);
        }
        Probes probes = new Probes(settings, recording.channels(), bus, linesOf(bus));
        boolean eve = checker.protocol() instanceof WireProtocol.Eve;
        Signal resetLine = eve && (probes.has(PD_N) || bus != CapturedBus.SPI) ? PD_N : RESET;
        return new Hookup(
                bus, given != null ? given : inferInterface(bus, checker, probes, recording), probes, resetLine);
    }

    private static CapturedBus inferBus(Settings settings, TimingChecker checker, Probes named) {
        List<CapturedBus> seen = Arrays.stream(CapturedBus.values())
                .filter(bus -> shows(named, bus))
                .toList();
        List<CapturedBus> usable =
                seen.stream().filter(buses(checker)::contains).toList();
        HostInterface given = settings.hostInterface;
        if (given != null && (seen.isEmpty() || usable.contains(busOf(given)))) {
            return busOf(given);
        }
        if (usable.size() > 1) {
            throw settings.error("it has the signals of " + usable + ". Choose one with bus");
        }
        if (seen.isEmpty() && !named.has(RESET) && !named.has(PD_N) && !named.has(CS)) {
            throw settings.error(
                    "its channels' names do not tell the bus. Name them with signals, as in SCK=D0,MOSI=D1,"
                            + " where the signals are " + SignalNames.KNOWN + ". " + named.describeChannels());
        }
        return !usable.isEmpty()
                ? usable.get(0)
                : !seen.isEmpty() ? seen.get(0) : busOf(checker.interfaces().get(0));
    }

    private static boolean shows(Probes named, CapturedBus bus) {
        boolean strobed = named.has(WR) || named.has(RD);
        boolean selected = named.has(CS) || named.has(DC);
        return switch (bus) {
            case SPI ->
                named.has(SCK)
                        ? named.has(MOSI) || selected || !named.has(SDA)
                        : named.has(MOSI) || (named.has(SCL) && selected && !strobed);
            case I2C ->
                named.has(SCL)
                        ? named.has(SCK) || strobed || !selected
                        : named.has(SDA) && !selected && !named.has(MOSI);
            case PARALLEL -> strobed;
            case RGB -> named.has(DCLK) || named.has(HSYNC) || named.has(VSYNC) || named.has(DE);
        };
    }

    private static HostInterface inferInterface(
            CapturedBus bus, TimingChecker checker, Probes probes, Recording recording) throws IOException {
        List<HostInterface> candidates = checker.interfaces().stream()
                .filter(candidate -> busOf(candidate) == bus)
                .sorted(Comparator.comparing(HostInterface::dataLines))
                .toList();
        if (candidates.isEmpty()) {
            return checker.interfaces().get(0);
        }
        HostInterface found = candidates.get(0);
        if (candidates.contains(HostInterface.SPI_3WIRE) && candidates.contains(HostInterface.SPI_4WIRE)) {
            WordLength words = new WordLength();
            if (!probes.has(DC)) {
                recording.play(probes.lines(), 0, words);
            }
            return words.isNineBits() ? HostInterface.SPI_3WIRE : HostInterface.SPI_4WIRE;
        }
        for (HostInterface wider : candidates) {
            boolean wired = wider.isParallel()
                    ? (probes.present() & SignalNames.dataBit(wider.dataLines() - 1)) != 0
                    : wider == HostInterface.SPI_QUAD && probes.has(IO2) && probes.has(IO3);
            found = wired ? wider : found;
        }
        return found;
    }

    private static List<CapturedBus> buses(TimingChecker checker) {
        return Arrays.stream(CapturedBus.values())
                .filter(bus -> isHostBus(bus)
                        ? checker.interfaces().stream().anyMatch(wiring -> busOf(wiring) == bus)
                        : checker.tables().stream()
                                .flatMap(table -> table.limits().stream())
                                .anyMatch(limit -> Needs.busOf(limit.measure()) == bus))
                .toList();
    }

    private static boolean isHostBus(CapturedBus bus) {
        return bus == CapturedBus.SPI || bus == CapturedBus.PARALLEL;
    }

    static CapturedBus busOf(HostInterface hostInterface) {
        return hostInterface.isSpi()
                ? CapturedBus.SPI
                : hostInterface.isParallel() ? CapturedBus.PARALLEL : CapturedBus.RGB;
    }

    private static long linesOf(CapturedBus bus) {
        long data = Signal.data(DATA_LINES);
        long own = switch (bus) {
            case SPI -> SCK.bit | MOSI.bit | MISO.bit | IO2.bit | IO3.bit | CS.bit | DC.bit;
            case I2C -> SCL.bit | SDA.bit;
            case PARALLEL -> WR.bit | RD.bit | CS.bit | DC.bit | data;
            case RGB -> DCLK.bit | HSYNC.bit | VSYNC.bit | DE.bit | data;
        };
        return own | RESET.bit | PD_N.bit | TOUCH_RESET.bit;
    }
}
