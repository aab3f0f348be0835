package dev.panelgen.capture;

import dev.panelgen.capture.decode.Signal;
import dev.panelgen.capture.read.Channel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which channel carries which signal: as the user says, and otherwise by name. */
final class Probes {
    private static final int MOST_LISTED = 64;

    private final Settings settings;
    private final List<Channel> channels;
    private final @Nullable CapturedBus bus;
    private final long[] lines;
    private final Set<String> chosenWires = new HashSet<>();
    private long settled;

    /** Before the bus is known, an ambiguous name is no error: its signal may not matter. */
    Probes(Settings settings, List<Channel> channels, @Nullable CapturedBus bus, long wanted) {
        this.settings = settings;
        this.channels = channels;
        this.bus = bus;
        lines = new long[channels.size()];
        Arrays.stream(settings.signals.split(",", -1))
                .filter(pair -> !pair.isBlank())
                .forEach(this::choose);
        matchNames(wanted);
        Arrays.setAll(lines, i -> lines[i] & wanted);
    }

    /** For each channel, the bits of its signals. */
    long[] lines() {
        return lines.clone();
    }

    long present() {
        return Arrays.stream(lines).reduce(0, (a, b) -> a | b);
    }

    boolean has(Signal signal) {
        return (present() & signal.bit) != 0;
    }

    /** The signals that were taken from a channel of another name, such as {@code SCK=SCLK}. */
    List<String> renamed() {
        List<String> pairs = new ArrayList<>();
        for (Signal signal : Signal.values()) {
            IntStream.range(0, lines.length)
                    .filter(i -> (lines[i] & signal.bit) != 0)
                    .mapToObj(i -> channels.get(i).name())
                    .filter(name -> !name.equalsIgnoreCase(signal.name()))
                    .forEach(name -> pairs.add(signal + "=" + name));
        }
        return pairs;
    }

    String describeChannels() {
        List<String> names = channels.stream().map(Channel::name).distinct().toList();
        return names.isEmpty()
                ? "It has no logic channels"
                : "Its channels are " + String.join(", ", names.subList(0, Math.min(MOST_LISTED, names.size())))
                        + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    private void choose(String pair) {
        int equals = pair.indexOf('=');
        if (equals < 0) {
            throw settings.error(
                    "\"" + pair.strip() + "\" in signals is not of the form SIGNAL=channel, such as SCK=D0");
        }
        String signal = pair.substring(0, equals).strip();
        String channel = pair.substring(equals + 1).strip();
        if (signal.equalsIgnoreCase("D")) {
            chooseVector(channel);
            return;
        }
        SignalNames.Match match = SignalNames.match(signal, bus);
        if (match == null) {
            // A name such as CLK stands for a signal only once the bus is known.
            if (bus == null
                    && Arrays.stream(CapturedBus.values()).anyMatch(any -> SignalNames.match(signal, any) != null)) {
                return;
            }
            throw settings.error("there is no signal \"" + signal + "\". Write SIGNAL=channel, where the signals are "
                    + SignalNames.KNOWN + ". " + describeChannels());
        }
        if ((settled & match.bit()) != 0) {
            throw settings.error("signals names a channel for " + SignalNames.nameOf(match.bit()) + " twice");
        }
        settled |= match.bit();
        if (!channel.isEmpty()) {
            connect(only(match.bit(), named(channel)), match.bit());
        }
    }

    private void chooseVector(String name) {
        settled |= Signal.data(Signal.DATA_LINES);
        if (name.isEmpty()) {
            return;
        }
        List<Integer> bits = where(channel -> isCalled(channel.path().replaceFirst("\\[\\d+]$", ""), name));
        if (bits.isEmpty()) {
            throw settings.error("it has no vector \"" + name + "\". " + describeChannels());
        }
        for (int bit = 0; bit < Math.min(bits.size(), Signal.DATA_LINES); bit++) {
            connect(bits.get(bit), SignalNames.dataBit(bit));
        }
    }

    private List<Integer> named(String name) {
        List<Integer> found = where(channel -> channel.name().equals(name));
        if (found.isEmpty()) {
            found = where(channel -> isCalled(channel.path(), name));
        }
        if (found.isEmpty()) {
            throw settings.error("it has no channel \"" + name + "\". " + describeChannels());
        }
        return found;
    }

    private static boolean isCalled(String path, String name) {
        return ("." + path).toUpperCase(Locale.ROOT).endsWith("." + name.toUpperCase(Locale.ROOT));
    }

    private void connect(int channel, long bit) {
        lines[channel] |= bit;
        chosenWires.add(channels.get(channel).wire());
    }

    private void matchNames(long wanted) {
        List<SignalNames.@Nullable Match> matches = new ArrayList<>();
        channels.forEach(channel ->
                matches.add(chosenWires.contains(channel.wire()) ? null : SignalNames.match(channel.name(), bus)));
        for (long rest = wanted & ~settled; rest != 0; rest &= rest - 1) {
            long bit = Long.lowestOneBit(rest);
            for (int rank = 0; rank < SignalNames.RANKS; rank++) {
                SignalNames.Match sought = new SignalNames.Match(bit, rank);
                List<Integer> found = IntStream.range(0, lines.length)
                        .filter(i -> sought.equals(matches.get(i)))
                        .boxed()
                        .toList();
                if (!found.isEmpty()) {
                    lines[bus == null ? found.get(0) : only(bit, found)] |= bit;
                    break;
                }
            }
        }
    }

    private int only(long bit, List<Integer> found) {
        if (found.stream().map(i -> channels.get(i).wire()).distinct().count() > 1) {
            String signal = SignalNames.nameOf(bit);
            throw settings.error(signal + " could be "
                    + found.stream().map(i -> channels.get(i).path()).collect(Collectors.joining(" or "))
                    + ". Choose one with signals, as in " + signal + "="
                    + channels.get(found.get(0)).path());
        }
        return found.get(0);
    }

    private List<Integer> where(Predicate<Channel> test) {
        return IntStream.range(0, channels.size())
                .filter(i -> test.test(channels.get(i)))
                .boxed()
                .toList();
    }
}
