package dev.panelgen.spec.eve;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.EveAxis;
import dev.panelgen.spec.model.EveClocks;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.Row;
import dev.panelgen.spec.model.Table;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.Polarities;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.timing.rules.Breach;
import dev.panelgen.timing.rules.VideoRules;
import dev.panelgen.units.Dimension;
import dev.panelgen.units.Frequency;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Holds the video mode that an init's timing registers make against the panel's tables. */
final class RegisterTiming {
    /** No row limits a polarity. */
    private static final Polarities ANY = new Polarities(
            Polarities.Level.ACTIVE_LOW,
            Polarities.Level.ACTIVE_LOW,
            Polarities.Level.ACTIVE_HIGH,
            Polarities.Edge.RISING);

    private final ModuleInit init;
    private final EveController controller;
    private final Findings findings;

    RegisterTiming(ModuleInit init, EveController controller, Findings findings) {
        this.init = init;
        this.controller = controller;
        this.findings = findings;
    }

    /** Without solved clocks, only the rows that count clocks and lines are checked. */
    void check(List<Table> tables, Optional<EveClocks> clocks) {
        if (Stream.of(ChipRegister.Role.values())
                .anyMatch(role -> role.isTiming() && init.valueOf(role).isEmpty())) {
            return;
        }
        Optional<VideoMode.Axis> line = lengths(EveAxis.HORIZONTAL);
        Optional<VideoMode.Axis> frame = lengths(EveAxis.VERTICAL);
        if (line.isEmpty() || frame.isEmpty()) {
            return;
        }
        Frequency clock =
                clocks.map(solved -> solved.pixelClock().toFrequency()).orElse(Frequency.ofHertz(1));
        VideoMode mode = new VideoMode(clock, line.get(), frame.get(), VideoMode.SyncMode.SYNC_DE, ANY);
        for (Table table : tables) {
            for (Row row : table.rows()) {
                Limit limit = table.limit(row);
                if (clocks.isPresent() || limit.unit().dimension() != Dimension.TIME) {
                    registerOf(limit)
                            .ifPresent(role -> VideoRules.check(mode, List.of(limit))
                                    .forEach(breach -> report(role, breach, row)));
                }
            }
        }
    }

    private Optional<VideoMode.Axis> lengths(EveAxis axis) {
        Optional<VideoMode.Axis> lengths = axis.lengths(role -> value(role).value());
        if (lengths.isEmpty() && value(axis.size()).value() > 0) {
            long end = value(axis.offset()).value() + value(axis.size()).value();
            boolean overruns = end > value(axis.cycle()).value();
            findings.add(
                    value(overruns ? axis.cycle() : axis.offset()).position(),
                    Code.IMPOSSIBLE_MODE,
                    overruns
                            ? setting(axis.cycle()) + " ends before the picture does: " + setting(axis.offset())
                                    + " and " + setting(axis.size()) + " reach " + end
                            : setting(axis.offset()) + " starts the picture before the sync pulse has ended, with "
                                    + setting(axis.syncStart()) + " and " + setting(axis.syncEnd()),
                    "check them against the datasheet: these registers are positions on a counter, not lengths");
        }
        return lengths;
    }

    /** Returns the register that is most likely wrong where a row is broken. The clock is the solver's business. */
    private static Optional<ChipRegister.Role> registerOf(Limit limit) {
        return Optional.ofNullable(
                switch (limit.measure()) {
                    case H_PERIOD, H_FRONT_PORCH -> ChipRegister.Role.H_CYCLE;
                    case H_ACTIVE -> ChipRegister.Role.H_SIZE;
                    case H_BACK_PORCH -> ChipRegister.Role.H_OFFSET;
                    case H_SYNC -> ChipRegister.Role.H_SYNC_END;
                    case V_PERIOD, V_FRONT_PORCH -> ChipRegister.Role.V_CYCLE;
                    case V_ACTIVE -> ChipRegister.Role.V_SIZE;
                    case V_BACK_PORCH -> ChipRegister.Role.V_OFFSET;
                    case V_SYNC -> ChipRegister.Role.V_SYNC_END;
                    default -> null;
                });
    }

    private void report(ChipRegister.Role role, Breach breach, Row row) {
        findings.add(Diagnostic.at(
                        value(role).position(),
                        Code.IMPOSSIBLE_MODE,
                        "with " + setting(role) + ", " + breach,
                        "check the timing registers and this row against the datasheet")
                .and(row.position(), "the limit stands here"));
    }

    private Located<Long> value(ChipRegister.Role role) {
        return init.valueOf(role).orElseThrow();
    }

    private String setting(ChipRegister.Role role) {
        return controller.register(role).name() + " = " + value(role).value();
    }
}
