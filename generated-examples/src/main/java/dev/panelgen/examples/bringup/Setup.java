package dev.panelgen.examples.bringup;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.display.Rotation;
import dev.panelgen.units.Frequency;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** A module and how it is wired: the options over a Raspberry Pi's defaults, checked before any device is opened. */
record Setup(
        Part part,
        HostInterface hostInterface,
        Rotation rotation,
        Optional<Frequency> clock,
        boolean touch,
        Set<AxisChange> touchAxes,
        Map<Line, Integer> pins,
        List<Integer> dataPins) {
    private static final int FIRST_DATA_PIN = 4;

    /** Throws an {@link IllegalArgumentException} if the options do not suit the module or each other. */
    static Setup of(Options options, ParseResult given) {
        Part part = options.part;
        if (part == null) {
            throw new IllegalArgumentException("name a module: " + Values.listed(List.of(Part.values())));
        }
        HostInterface hostInterface =
                options.hostInterface == null ? part.interfaces().get(0) : options.hostInterface;
        if (!part.interfaces().contains(hostInterface)) {
            throw new IllegalArgumentException(
                    part + " has no interface " + hostInterface + ". It has " + Values.listed(part.interfaces()));
        }
        boolean touch = part.touch().isPresent() && !options.noTouch;
        Map<Line, Integer> pins = defaultPins(part, hostInterface, touch);
        pins.replaceAll((line, gpio) -> given.matchedOptionValue(line.option, gpio));
        List<Integer> dataPins = options.dataPins.isEmpty() && hostInterface.isParallel()
                ? IntStream.range(FIRST_DATA_PIN, FIRST_DATA_PIN + hostInterface.dataLines())
                        .boxed()
                        .toList()
                : options.dataPins;
        var setup = new Setup(
                part,
                hostInterface,
                options.rotation,
                Optional.ofNullable(options.clock),
                touch,
                options.touchAxes,
                pins,
                dataPins);
        setup.requireUseOf(given.matchedOptions());
        setup.requireSoundPins();
        if (options.picture != null && !options.virtual) {
            throw new IllegalArgumentException("--picture needs --virtual");
        }
        return setup;
    }

    /** The lines that this wiring has, on the GPIOs of the device-tree overlays. */
    static Map<Line, Integer> defaultPins(Part part, HostInterface hostInterface, boolean touch) {
        Map<Line, Integer> pins = new EnumMap<>(Line.class);
        switch (part.family) {
            case DCS -> pins.putAll(Map.of(Line.RESET, 25, Line.BACKLIGHT, Line.NONE));
            case EVE -> pins.put(Line.RESET, 25);
            case RGB -> pins.putAll(Map.of(Line.DISP, Line.NONE, Line.BACKLIGHT, Line.NONE));
        }
        if (hostInterface == HostInterface.SPI_4WIRE || hostInterface.isParallel()) {
            pins.put(Line.DC, 24);
        }
        if (hostInterface.isParallel()) {
            pins.putAll(Map.of(Line.WR, 23, Line.CS, 22));
        }
        if (touch) {
            pins.putAll(Map.of(Line.TOUCH_INTERRUPT, 27, Line.TOUCH_RESET, 22));
            if (part.family == Part.Family.RGB) {
                pins.put(Line.TOUCH_WAKE, 25);
            }
        }
        return pins;
    }

    int pin(Line line) {
        return pins.getOrDefault(line, Line.NONE);
    }

    boolean has(Line line) {
        return pin(line) != Line.NONE;
    }

    /** An option that was ignored would send its user looking for a fault in the wiring. */
    private void requireUseOf(List<OptionSpec> given) {
        Set<String> idle = new HashSet<>();
        for (Line line : Line.values()) {
            if (!pins.containsKey(line)) {
                idle.add(line.option);
            }
        }
        if (!hostInterface.isSpi()) {
            idle.addAll(List.of("--spi", "--clock"));
        }
        if (!hostInterface.isParallel()) {
            idle.add("--data-pins");
        }
        if (hostInterface != HostInterface.RGB) {
            idle.add("--framebuffer");
        }
        if (!touch) {
            idle.addAll(List.of("--i2c", "--touch-axes"));
        }
        for (OptionSpec option : given) {
            if (idle.contains(option.longestName())) {
                throw new IllegalArgumentException(option.longestName() + " does not apply to " + this);
            }
        }
    }

    private void requireSoundPins() {
        if (hostInterface.isParallel()
                && (dataPins.size() != hostInterface.dataLines() || dataPins.contains(Line.NONE))) {
            throw new IllegalArgumentException(
                    "--data-pins needs " + hostInterface.dataLines() + " numbers for " + hostInterface);
        }
        Map<Integer, String> users = new HashMap<>();
        for (int bit = 0; bit < dataPins.size(); bit++) {
            claim(users, dataPins.get(bit), "DB" + bit + " of --data-pins");
        }
        for (Line line : pins.keySet()) {
            if (has(line)) {
                claim(users, pin(line), line.option);
            } else if (part.family == Part.Family.DCS && line != Line.CS && line != Line.BACKLIGHT) {
                throw new IllegalArgumentException(line.option + " cannot be none for " + this);
            }
        }
    }

    private static void claim(Map<Integer, String> users, int gpio, String user) {
        String other = users.put(gpio, user);
        if (other != null) {
            throw new IllegalArgumentException(
                    "GPIO " + gpio + " is both " + other + " and " + user + ". Move one of them");
        }
    }

    @Override
    public String toString() {
        return part + " on " + hostInterface + (touch ? "" : " without touch");
    }
}
