package dev.panelgen.timing;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.display.Size;
import dev.panelgen.units.Frequency;
import dev.panelgen.units.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A module's limits, and the checks against them. Each module has a generated subclass, which offers just the inputs
 * that it has. The build makes the same object from the spec, so both give the same verdicts.
 */
public abstract class TimingChecker {
    private final String module;
    private final Size size;
    private final List<HostInterface> interfaces;
    final boolean hasResetPin;
    private final List<LimitTable> tables;
    private final WireProtocol protocol;
    private final Optional<VideoMode> defaultMode;

    /**
     * For generated code: takes a module's facts.
     *
     * @param module the part number
     * @param size the screen, seen upright
     * @param interfaces the ways in which it can be wired, the usual one first
     * @param hasResetPin whether a host can reach the display's reset line
     * @param tables the tables of the module, its controller and its touch chip
     * @param protocol its wait rules, and what a decoder must know
     * @param defaultMode the video mode that its driver uses, if it has one
     */
    protected TimingChecker(
            String module,
            Size size,
            List<HostInterface> interfaces,
            boolean hasResetPin,
            List<LimitTable> tables,
            WireProtocol protocol,
            Optional<VideoMode> defaultMode) {
        this.module = module;
        this.size = size;
        this.interfaces = List.copyOf(interfaces);
        this.hasResetPin = hasResetPin;
        this.tables = List.copyOf(tables);
        this.protocol = protocol;
        this.defaultMode = defaultMode;
    }

    /** {@return the part number} */
    public final String module() {
        return module;
    }

    /** {@return the screen, seen upright} */
    public final Size size() {
        return size;
    }

    /** {@return the ways in which the module can be wired, the usual one first} */
    public final List<HostInterface> interfaces() {
        return interfaces;
    }

    /** {@return all tables, whether they apply or not} */
    public final List<LimitTable> tables() {
        return tables;
    }

    /** {@return the wait rules, and what a decoder must know} */
    public final WireProtocol protocol() {
        return protocol;
    }

    /** {@return the video mode that the driver uses, if the module has one} */
    public final Optional<VideoMode> defaultMode() {
        return defaultMode;
    }

    /**
     * {@return every limit that applies, in the tables' order and then the waits} Where one document has several I2C
     * tables, the slowest that admits the clock applies: the fastest if none does, or if the clock is not known.
     *
     * @throws IllegalArgumentException if the module lacks that interface
     */
    public final List<Limit> limits(HostInterface hostInterface, Optional<Frequency> i2cClock) {
        return limitsOf(
                hostInterface, table -> i2cMaximum(table).isEmpty() || table.equals(i2cTable(table.owner(), i2cClock)));
    }

    /** {@return the limits that apply, without the touch chip's own tables} */
    public final List<Limit> displayLimits(HostInterface hostInterface) {
        return limitsOf(hostInterface, table -> table.owner() != LimitTable.Owner.TOUCH);
    }

    /** {@return the symbols of the supplies whose voltage has a limit} */
    public final List<String> supplies() {
        return tables.stream()
                .flatMap(table -> table.limits().stream())
                .filter(limit ->
                        limit.measure() == Measure.SUPPLY_VOLTAGE || limit.measure() == Measure.BACKLIGHT_VOLTAGE)
                .map(Limit::symbol)
                .distinct()
                .toList();
    }

    /**
     * {@return the driver's defaults on an interface, to change and check}
     *
     * @throws IllegalArgumentException if the module lacks that interface
     */
    public final Configuration configure(HostInterface hostInterface) {
        return new Configuration(this, hostInterface);
    }

    final boolean isTouchReset(Limit limit) {
        return limit.measure() == Measure.RESET_PULSE
                && tables.stream()
                        .anyMatch(table -> table.owner() == LimitTable.Owner.TOUCH
                                && table.limits().contains(limit));
    }

    final List<Limit> limitsOf(HostInterface hostInterface, Predicate<LimitTable> applies) {
        if (!interfaces.contains(hostInterface)) {
            throw new IllegalArgumentException(
                    module + " has no interface " + hostInterface + "; it has " + interfaces);
        }
        List<Limit> limits = new ArrayList<>();
        tables.stream().filter(applies).forEach(table -> limits.addAll(table.limits()));
        protocol.waits().forEach(wait -> limits.add(wait.limit()));
        return limits.stream().filter(limit -> limit.holdsOn(hostInterface)).toList();
    }

    private LimitTable i2cTable(LimitTable.Owner owner, Optional<Frequency> clock) {
        List<LimitTable> slowestFirst = tables.stream()
                .filter(table -> table.owner() == owner && i2cMaximum(table).isPresent())
                .sorted(Comparator.comparing(table -> i2cMaximum(table).orElseThrow()))
                .toList();
        return slowestFirst.stream()
                .filter(table -> clock.filter(known ->
                                known.toQuantity().compareTo(i2cMaximum(table).orElseThrow()) <= 0)
                        .isPresent())
                .findFirst()
                .orElse(slowestFirst.get(slowestFirst.size() - 1));
    }

    private static Optional<Quantity> i2cMaximum(LimitTable table) {
        return table.limits().stream()
                .filter(limit -> limit.measure() == Measure.I2C_CLOCK)
                .flatMap(limit -> limit.maximum().stream())
                .findFirst();
    }
}
