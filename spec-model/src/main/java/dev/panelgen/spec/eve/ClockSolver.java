package dev.panelgen.spec.eve;

import dev.panelgen.eve.EveProtocol;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.diagnostic.Spelling;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.EveClocks;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.Row;
import dev.panelgen.spec.model.Table;
import dev.panelgen.units.Frequency;
import dev.panelgen.units.Rational;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the system clock and divider: nearest to the panel's typical pixel clock, then the fastest system clock. */
final class ClockSolver {
    private static final int CANDIDATES_LISTED = 4;
    private static final int LARGEST_DIVIDER = 4_095;

    private final EveController controller;
    private final PixelClockRange range;
    private final Optional<Located<Frequency>> system;
    private final Optional<Located<Long>> divider;
    private final Findings findings;

    /** Takes the system clock and the divider where the spec states them. */
    ClockSolver(
            EveController controller,
            List<Table> timing,
            Optional<Located<Frequency>> system,
            Optional<Located<Long>> divider,
            Findings findings) {
        this.controller = controller;
        this.range = PixelClockRange.of(timing);
        this.system = system;
        this.divider = divider;
        this.findings = findings;
    }

    /** Returns the choice, or nothing after reporting why not. The position is that of the init. */
    Optional<EveClocks> solve(Position init) {
        if (system.isPresent() && candidates().noneMatch(this::hasStatedSystem)) {
            findings.add(
                    system.get().position(),
                    Code.IMPOSSIBLE_CLOCK,
                    "the " + controller.part().name() + " cannot run at "
                            + system.get().value(),
                    Spelling.choices(controller.systemClocks().stream()
                            .map(clock -> clock.frequency().toString())
                            .toList()));
            return Optional.empty();
        }
        if (range.rows().isEmpty()) {
            return withoutTable(init);
        }
        Optional<EveClocks> best = asStated()
                .map(this::rank)
                .min(Rank.BEST_FIRST)
                .map(Rank::clocks)
                .filter(this::fits);
        if (best.isEmpty()) {
            reportNoFit();
        }
        return best;
    }

    /** A vendor who gives a divider and no system clock leaves the chip at the clock with which it starts. */
    private Optional<EveClocks> withoutTable(Position init) {
        if (divider.isEmpty()) {
            findings.add(
                    init,
                    Code.MISSING_STEP,
                    "nothing says how fast the pixel clock must run",
                    "add the panel's row with 'is: pixel-clock' under 'timing', or a step that sets " + dividerName());
            return Optional.empty();
        }
        Optional<Long> atReset =
                controller.register(ChipRegister.Role.FREQUENCY).reset();
        return asStated()
                .max(Comparator.comparing((EveClocks clocks) -> atReset.equals(
                                Optional.of(clocks.system().frequency().hertz())))
                        .thenComparing(clocks -> clocks.system().frequency()));
    }

    private Stream<EveClocks> candidates() {
        int largest = (int) Math.min(
                LARGEST_DIVIDER,
                controller.register(EveProtocol.Register.REG_PCLK).whole().max());
        return controller.systemClocks().stream()
                .flatMap(clock -> IntStream.rangeClosed(1, Math.max(1, largest))
                        .mapToObj(
                                by -> new EveClocks(clock, by, system.isPresent(), divider.isPresent(), range.rows())));
    }

    private Stream<EveClocks> asStated() {
        if (divider.isEmpty()) {
            return candidates().filter(this::hasStatedSystem);
        }
        return controller.systemClocks().stream()
                .map(clock ->
                        new EveClocks(clock, divider.get().value().intValue(), system.isPresent(), true, range.rows()))
                .filter(this::hasStatedSystem);
    }

    private boolean hasStatedSystem(EveClocks clocks) {
        return system.isEmpty() || system.get().value().equals(clocks.system().frequency());
    }

    private boolean fits(EveClocks clocks) {
        return range.excess(clocks.pixelClock().base()).signum() == 0;
    }

    private Stream<EveClocks> ranked(Stream<EveClocks> candidates) {
        return candidates.map(this::rank).sorted(Rank.BEST_FIRST).map(Rank::clocks);
    }

    private Rank rank(EveClocks clocks) {
        Rational pixelClock = clocks.pixelClock().base();
        return new Rank(clocks, range.excess(pixelClock), range.distance(pixelClock));
    }

    /** A candidate with its exact distances, worked out once and not for each comparison. */
    private record Rank(EveClocks clocks, Rational excess, Rational distance) {
        static final Comparator<Rank> BEST_FIRST = Comparator.comparing(Rank::excess)
                .thenComparing(Rank::distance)
                .thenComparing(rank -> rank.clocks().system().frequency(), Comparator.reverseOrder());
    }

    private void reportNoFit() {
        Row row = range.rows().get(0);
        List<String> given = new ArrayList<>();
        system.ifPresent(clock -> given.add("a system clock of " + clock.value()));
        divider.ifPresent(by -> given.add(dividerName() + " = " + by.value()));
        String problem = (given.isEmpty()
                        ? "no system clock and divider give"
                        : "with " + String.join(" and ", given) + " nothing gives")
                + " a pixel clock of " + range + " (" + row.symbol() + ", " + row.source() + "); nearest: "
                + ranked(asStated())
                        .limit(CANDIDATES_LISTED)
                        .map(EveClocks::toString)
                        .collect(Collectors.joining(", "));
        String fix = ranked(candidates())
                .findFirst()
                .filter(this::fits)
                .map(free -> "state neither the system clock nor the divider, which gives " + free)
                .orElse("check the row against the datasheet; if it is right, this chip cannot drive the panel");
        Optional<Position> stated = divider.map(Located::position).or(() -> system.map(Located::position));
        Diagnostic finding = Diagnostic.at(stated.orElse(row.position()), Code.IMPOSSIBLE_CLOCK, problem, fix);
        findings.add(stated.isPresent() ? finding.and(row.position(), row.symbol() + " stands here") : finding);
    }

    private String dividerName() {
        return controller.register(EveProtocol.Register.REG_PCLK).name();
    }
}
