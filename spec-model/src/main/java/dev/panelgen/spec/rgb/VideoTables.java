package dev.panelgen.spec.rgb;

import dev.panelgen.display.Size;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.Table;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.Polarities;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.timing.rules.Breach;
import dev.panelgen.timing.rules.VideoRules;
import dev.panelgen.units.Frequency;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import java.util.List;
import java.util.Optional;

/** The rows of a module's tables that speak of video, and the mode that their typical values make. */
final class VideoTables {
    // Measure lists the video measures together.
    private static final Rational LONGEST_PART = Rational.of(65_535);
    private static final Rational FASTEST_HERTZ = Rational.of(1_000_000_000);

    private final List<Located<Limit>> rows;
    private final Findings findings;

    VideoTables(List<Table> tables, Findings findings) {
        this.findings = findings;
        rows = tables.stream()
                .flatMap(table -> table.rows().stream().map(row -> new Located<>(table.limit(row), row.position())))
                .filter(row -> row.value().measure().isVideo())
                .toList();
    }

    List<Limit> limits() {
        return rows.stream().map(Located::value).toList();
    }

    /** Returns the row that gives the typical clock, as a frequency or else as a period. */
    Optional<Located<Limit>> clockRow() {
        return typicalRow(Measure.PIXEL_CLOCK).or(() -> typicalRow(Measure.PIXEL_PERIOD));
    }

    /** Returns the typical mode, unless a cell is missing or unusable. It reports that, and each row that it breaks. */
    Optional<VideoMode> typicalMode(Size size, VideoMode.SyncMode syncMode, Polarities polarities) {
        Optional<Frequency> clock = clock();
        Optional<VideoMode.Axis> line = axis(size.width(), Measure.H_FRONT_PORCH, Measure.H_SYNC, Measure.H_BACK_PORCH);
        Optional<VideoMode.Axis> frame =
                axis(size.height(), Measure.V_FRONT_PORCH, Measure.V_SYNC, Measure.V_BACK_PORCH);
        if (clock.isEmpty() || line.isEmpty() || frame.isEmpty()) {
            return Optional.empty();
        }
        VideoMode mode = new VideoMode(clock.get(), line.get(), frame.get(), syncMode, polarities);
        for (Located<Limit> row : rows) {
            for (Breach breach : VideoRules.check(mode, List.of(row.value()))) {
                findings.add(
                        row.position(),
                        Code.IMPOSSIBLE_MODE,
                        "in the typical mode (" + mode + ") " + breach,
                        "check this row, the typical values, the panel's size and 'back-porch-includes-sync'");
            }
        }
        return Optional.of(mode);
    }

    private Optional<Frequency> clock() {
        return clockRow().or(() -> missing(Measure.PIXEL_CLOCK)).flatMap(row -> {
            Rational base = typical(row).base();
            Rational hertz = row.value().measure() == Measure.PIXEL_PERIOD && base.signum() > 0
                    ? Rational.ONE.dividedBy(base)
                    : base;
            return hertz.compareTo(Rational.ONE) < 0 || hertz.compareTo(FASTEST_HERTZ) > 0
                    ? unusable(row, "a pixel clock lies between 1 Hz and 1000 MHz")
                    : Optional.of(Frequency.ofHertz(hertz.floor()));
        });
    }

    private Optional<VideoMode.Axis> axis(int active, Measure frontPorch, Measure sync, Measure backPorch) {
        Optional<Integer> front = count(frontPorch);
        Optional<Integer> pulse = count(sync);
        Optional<Integer> back = count(backPorch);
        if (front.isEmpty() || pulse.isEmpty() || back.isEmpty()) {
            return Optional.empty();
        }
        Located<Limit> row = typicalRow(backPorch).orElseThrow();
        if (!row.value().includesSync()) {
            return Optional.of(new VideoMode.Axis(active, front.get(), pulse.get(), back.get()));
        }
        return pulse.get() > back.get()
                ? unusable(row, "it includes a sync pulse of " + pulse.get())
                : Optional.of(VideoMode.Axis.ofBackPorchIncludingSync(active, front.get(), pulse.get(), back.get()));
    }

    private Optional<Integer> count(Measure measure) {
        return typicalRow(measure).or(() -> missing(measure)).flatMap(row -> {
            Rational amount = typical(row).amount();
            return amount.signum() < 0 || amount.compareTo(LONGEST_PART) > 0 || amount.floor() != amount.ceiling()
                    ? unusable(row, "a mode counts it in whole numbers up to " + LONGEST_PART)
                    : Optional.of((int) amount.floor());
        });
    }

    private Optional<Located<Limit>> typicalRow(Measure measure) {
        return rows.stream()
                .filter(row -> row.value().measure() == measure
                        && row.value().typical().isPresent())
                .findFirst();
    }

    private static Quantity typical(Located<Limit> row) {
        return row.value().typical().orElseThrow();
    }

    private <T> Optional<T> missing(Measure measure) {
        Position position = rows.stream()
                .filter(row -> row.value().measure() == measure)
                .findFirst()
                .orElse(rows.get(0))
                .position();
        findings.add(
                position,
                Code.MISSING_KEY,
                "the typical video mode needs a row that is " + measure + " and has 'typ'",
                "add it; if the datasheet prints no typical value, add a row of your own with 'assumed'");
        return Optional.empty();
    }

    private <T> Optional<T> unusable(Located<Limit> row, String reason) {
        findings.add(
                row.position(),
                Code.IMPOSSIBLE_MODE,
                row.value().symbol() + " cannot typically be " + typical(row) + ": " + reason,
                "check the row against the datasheet");
        return Optional.empty();
    }
}
