package dev.panelgen.examples.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Holds one run's figures against the project's targets. */
final class Targets {
    /** JMH's own few allocations are spread over the operations, so none at all shows as less than one object. */
    private static final int SMALLEST_OBJECT = 16;

    private final List<Figures> all;
    private final List<Verdict> verdicts = new ArrayList<>();
    private final Figures full;
    private final double copyMicros;

    /** One row of the table. The basis is how its figure came about: measured, counted or modelled. */
    record Verdict(String work, String target, String result, String basis, boolean holds) {}

    private Targets(List<Figures> all) {
        this.all = all;
        full = find("WF24LTYAJDNN0.fullFrame");
        copyMicros = find("Peer.arraycopyFloor").micros();
    }

    static List<Verdict> judge(List<Figures> all) {
        Targets targets = new Targets(all);
        targets.fullFrames();
        targets.smallChanges();
        targets.scene("Clock", "CLOCK");
        targets.scene("Two gauges", "TWO_GAUGES");
        targets.scene("Progress bar", "PROGRESS_BAR");
        targets.scene("Moving cursor", "MOVING_CURSOR");
        targets.overheads();
        targets.generation();
        return targets.verdicts;
    }

    private void fullFrames() {
        double lead = find("Peer.diozeroFullFrame").micros() / full.micros();
        add("Full frame from RGB ints", "at least 2x faster than diozero", "measured", lead >= 2, "%.2fx", lead);
        double vector = find("Update.vectorFullFrame").micros() / copyMicros;
        add("The same, with the Vector API", "at most 4x `arraycopy`", "measured", vector <= 4, "%.2fx", vector);
        Figures worst = all.stream()
                .filter(it -> it.usesBus() && !it.name().equals("Peer.diozeroFullFrame"))
                .max(Comparator.comparingDouble(Figures::allocatedBytes))
                .orElseThrow();
        add(
                "Allocation on every hot path",
                "no object",
                "measured",
                worst.allocatedBytes() < SMALLEST_OBJECT,
                "at most %.2f bytes (%s)",
                worst.allocatedBytes(),
                worst.name());
        double transfers = full.counter("transfers");
        add("Transfers for a full frame", "at most 43", "counted", transfers <= 43, "%.0f", transfers);
    }

    private void smallChanges() {
        Figures unchanged = find("Update.unchangedFrame");
        double bytes = unchanged.wireBytes();
        double copies = unchanged.micros() / copyMicros;
        add("An unchanged frame", "0 bytes", "counted", bytes == 0, "%.0f bytes", bytes);
        add("An unchanged frame", "at most 4x `arraycopy`", "measured", copies <= 4, "%.2fx", copies);
        double corners = find("Update.presentScene", "TWO_CORNERS").wireBytes();
        add("Two opposite corner pixels", "at most 26 bytes", "counted", corners <= 26, "%.0f bytes", corners);
    }

    private void scene(String work, String scene) {
        double micros = find("Update.presentScene", scene).busMicros();
        double saving = full.busMicros() / micros;
        double ofBox = micros / find("Update.boundingBox", scene).busMicros();
        add(
                work,
                "10x less bus time than a full frame; at most a bounding box's",
                "modelled",
                // The two runs stop at different frames of the scene, so equal traffic can differ in the last digits.
                saving >= 10 && ofBox < 1.005,
                "%.1fx less; %.2f of a box's",
                saving,
                ofBox);
    }

    private void overheads() {
        double more = 100 * (find("Update.presentScene", "EVERY_PIXEL").busMicros() / full.busMicros() - 1);
        add("Every pixel changed", "at most 1% more bus time", "modelled", more <= 1, "%+.2f%%", more);
        double payload =
                100 * Defaults.FRAME_BYTES / find("WF50FSYBGDSGA.uploadBitmap").wireBytes();
        add("EVE bitmap upload", "at least 99.8% payload", "counted", payload >= 99.8, "%.2f%%", payload);
    }

    private void generation() {
        double share = find("Generation.generateFive").micros()
                / find("Generation.javacFive").micros();
        add("Generating the five modules", "less time than `javac`", "measured", share < 1, "%.2f of its time", share);
        List<Figures> many = all.stream()
                .filter(it -> it.name().equals("Generation.generateMany"))
                .sorted(Comparator.comparingInt(
                        it -> Integer.parseInt(it.params().get(0))))
                .toList();
        Figures few = many.get(0);
        Figures most = many.get(many.size() - 1);
        double growth = most.micros() / few.micros();
        String work = most.params().get(0) + " specs against " + few.params().get(0);
        add(work, "at most 12x as long", "measured", growth <= 12, "%.1fx", growth);
    }

    @SuppressWarnings("AnnotateFormatMethod") // That annotation would be a dependency of its own.
    private void add(String work, String target, String basis, boolean holds, String format, Object... figures) {
        verdicts.add(new Verdict(work, target, String.format(Locale.ROOT, format, figures), basis, holds));
    }

    private Figures find(String name, String... params) {
        return all.stream()
                .filter(it -> it.name().equals(name) && it.params().containsAll(List.of(params)))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "the summary needs " + name + " " + String.join(" ", params) + ", which did not run"));
    }
}
