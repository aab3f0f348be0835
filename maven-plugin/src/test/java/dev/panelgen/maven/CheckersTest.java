package dev.panelgen.maven;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.emit.timing.CheckerEmitter;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.SpecLoader;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.model.Row;
import dev.panelgen.spec.model.Table;
import dev.panelgen.spec.timing.Checkers;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.Verdict;
import dev.panelgen.units.Frequency;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"WF24LTYAJDNN0", "WF43HSIAEDNGB", "WF43WTYBEDSG0", "RFE430W-EYW-DSG", "WF50FSYBGDSGA"})
class CheckersTest {
    private final ModuleSpec spec;

    CheckersTest(String module) {
        spec = new SpecLoader().load(module, Path.of("")).module().orElseThrow();
    }

    @Test
    void theGeneratedCheckerIsTheBuildsOwn() throws Exception {
        TimingChecker generated = (TimingChecker) CompiledDrivers.compile(List.of(CheckerEmitter.emit(spec, "p")), "p")
                .loadClass("p." + JavaNames.part(spec.name()) + "Timing")
                .getField("CHECKER")
                .get(null);
        TimingChecker built = Checkers.of(spec);
        assertThat(generated.tables()).isEqualTo(built.tables());
        assertThat(generated.protocol()).isEqualTo(built.protocol());
        assertThat(generated.defaultMode()).isEqualTo(built.defaultMode());
    }

    @Test
    void noRowIsMissingFromTheReports() {
        List<Table> tables = new ArrayList<>(spec.datasheet().timing());
        spec.datasheet()
                .touch()
                .ifPresent(touch -> tables.addAll(touch.controller().timing()));
        if (spec instanceof DcsModule dcs) {
            tables.addAll(dcs.controller().timing());
        } else if (spec instanceof EveModule eve) {
            tables.addAll(eve.controller().timing());
        }
        List<Row> rows = new ArrayList<>();
        tables.forEach(table -> rows.addAll(table.rows()));
        spec.datasheet().electrical().stream()
                .flatMap(table -> table.rows().stream())
                .filter(row -> row.measure().orElseThrow().toString().matches("supply.*|backlight.pwm.*"))
                .forEach(rows::add);
        for (HostInterface wiring : spec.interfaces()) {
            List<LimitResult> results = new ArrayList<>();
            for (int kilohertz : List.of(100, 400)) {
                results.addAll(Checkers.of(spec)
                        .configure(wiring)
                        .i2cClock(Frequency.ofKilohertz(kilohertz))
                        .check()
                        .results());
            }
            for (Row row : rows.stream().filter(row -> row.holdsOn(wiring)).toList()) {
                assertWithMessage(row.symbol() + " of " + row.source() + " on " + wiring)
                        .that(results.stream()
                                .filter(result -> result.verdict() != Verdict.NOT_MEASURED
                                        || !result.reason().isEmpty())
                                .map(LimitResult::limit)
                                .anyMatch(limit -> limit.symbol().equals(row.symbol())
                                        && limit.source().equals(row.source())
                                        && (row.minimum().isEmpty()
                                                || limit.minimum().equals(row.minimum()))))
                        .isTrue();
            }
        }
    }
}
