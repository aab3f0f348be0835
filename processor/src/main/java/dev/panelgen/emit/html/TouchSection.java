package dev.panelgen.emit.html;

import static dev.panelgen.emit.html.Blocks.commas;
import static dev.panelgen.emit.html.Blocks.entry;
import static dev.panelgen.emit.html.Blocks.words;
import static dev.panelgen.emit.html.Html.tag;
import static dev.panelgen.emit.java.Literals.describe;

import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.ModuleTouch;
import dev.panelgen.spec.model.TouchController;
import dev.panelgen.spec.model.TouchField;
import dev.panelgen.spec.model.TouchLayout;
import dev.panelgen.spec.model.TouchSequence;
import dev.panelgen.spec.model.TouchStep;
import dev.panelgen.touch.TouchPanel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The touch chip: how it is reached, its report, and its sequences. */
final class TouchSection {
    private TouchSection() {}

    static Html of(ModuleTouch touch) {
        TouchController chip = touch.controller();
        TouchLayout report = chip.report();
        return Html.all(
                Blocks.source(touch.source()),
                tag(
                        "dl",
                        entry("Controller", chip.part().name()),
                        entry("I2C address", Blocks.hex(touch.panel().address())),
                        entry("Points", touch.points()),
                        entry("Range", SummarySection.size(touch.panel().range())),
                        entry("Axes", axes(touch.panel())),
                        entry("Interrupt", words(chip.trigger())),
                        entry("Firmware", Blocks.bytes(touch.firmware()))),
                Blocks.titled(
                        "Report",
                        Blocks.source(report.source()),
                        tag(
                                "dl",
                                entry("Fetch", step(report.read())),
                                entry("Acknowledge", report.acknowledge().map(TouchSection::step)),
                                entry("Checksum", report.checksum().map(TouchSection::checksum))),
                        TouchMap.of(report, touch.points()),
                        fields(report)),
                Blocks.titled("Sequences", sequences(chip.sequences())));
    }

    private static String axes(TouchPanel panel) {
        List<String> changes = Stream.of(
                        panel.mirrorX() ? "x mirrored" : "",
                        panel.mirrorY() ? "y mirrored" : "",
                        panel.swapped() ? "x and y swapped" : "")
                .filter(change -> !change.isEmpty())
                .toList();
        return changes.isEmpty() ? "as the screen's" : commas(changes);
    }

    private static String checksum(TouchLayout.Checksum sum) {
        return words(sum.kind()) + " of bytes " + sum.first() + " to " + sum.last()
                + sum.blank()
                        .map(blank -> "; " + Hex.of(blank) + " means not filled in")
                        .orElse("");
    }

    private static Html fields(TouchLayout report) {
        Grid grid = new Grid("Field", "Tells", "Bits", "Values", "Note");
        Stream.concat(report.header().stream(), report.point().fields().stream())
                .forEach(field -> grid.row(
                        Blocks.code(field.name()),
                        field.role().map(Blocks::words),
                        field.width(),
                        values(field),
                        field.note()));
        return grid.html();
    }

    private static Html values(TouchField field) {
        List<String> rules = new ArrayList<>();
        if (!field.allowed().isEmpty()) {
            rules.add("only " + commas(field.allowed()));
        }
        if (!field.invalid().isEmpty()) {
            rules.add("not " + commas(field.invalid()));
        }
        field.max().ifPresent(max -> rules.add("at most " + max));
        return Html.all(
                String.join("; ", rules),
                Html.ifAny(
                        "ul.values",
                        field.values().stream().map(each -> tag("li", Blocks.hex(each.code()), " ", each.name()))));
    }

    private static Html sequences(List<TouchSequence> sequences) {
        Grid grid = new Grid("Sequence", "Steps", "Note");
        for (TouchSequence sequence : sequences) {
            grid.row(
                    words(sequence.kind()),
                    tag("ol", sequence.steps().stream().map(step -> tag("li", step(step)))),
                    Html.all(sequence.note(), Blocks.source(sequence.source())));
        }
        return grid.html();
    }

    private static Html step(TouchStep step) {
        if (step instanceof TouchStep.Wait wait) {
            return Html.all("wait " + describe(wait.duration()));
        } else if (step instanceof TouchStep.Drive drive) {
            String line = words(drive.line());
            return Html.all(
                    switch (drive.level()) {
                        case LOW, HIGH -> line + " " + words(drive.level());
                        case ADDRESS -> line + " to the level that chooses the address";
                        case RELEASE -> "release " + line;
                    });
        } else if (step instanceof TouchStep.Write write) {
            return write.bytes().isEmpty()
                    ? Html.all("send ", Blocks.hex(write.register().value()))
                    : Html.all(
                            "write ",
                            Blocks.bytes(write.bytes()),
                            " to ",
                            Blocks.hex(write.register().value()));
        }
        TouchStep.Read read = (TouchStep.Read) step;
        return Html.all(
                "read " + read.length() + (read.length() == 1 ? " byte" : " bytes"),
                read.register()
                        .map(register ->
                                Html.all(" from ", Blocks.hex(register.value()), read.stop() ? ", after a STOP" : "")),
                read.pause().isZero() ? "" : " and " + describe(read.pause()));
    }
}
