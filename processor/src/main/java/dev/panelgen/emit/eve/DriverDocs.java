package dev.panelgen.emit.eve;

import com.palantir.javapoet.ClassName;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.emit.java.PartDoc;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.eve.BacklightPolarity;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.EveClocks;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.Fact;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.Part;
import dev.panelgen.spec.model.Row;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.units.Rational;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The Javadoc in which a driver says where its numbers come from. */
final class DriverDocs {
    private final EveModule module;
    private final ChipNames names;

    DriverDocs(EveModule module, ChipNames names) {
        this.module = module;
        this.names = names;
    }

    Doc ofClass(ClassName driver, WiringClass wiring) {
        String link = " {@link " + wiring.name.simpleName() + "#";
        Part part = module.datasheet().part();
        Doc doc = Doc.of("The " + PartDoc.title(part) + ": "
                        + module.datasheet().size() + " pixels, driven by the " + names.chip + ".")
                .paragraph(PartDoc.origin(part))
                .example(
                        "try (var display = " + driver.simpleName() + "." + wiring.sampleCall() + ".open()) {",
                        "    display.draw(image);",
                        "}")
                .paragraph("For shapes, text and widgets, build a {@link " + names.frame.simpleName()
                        + "} with {@link #frame}. What is assumed of the chip is listed at {@link "
                        + names.constants.simpleName() + "}.");
        List<String> assumptions = new ArrayList<>();
        if (module.clockSource().isAssumed()) {
            assumptions.add(clockSource() + link + "clockSource} overrides it.");
        }
        if (module.backlightPolarity().isAssumed()) {
            assumptions.add(polarity() + link + "backlightPolarity} overrides it. The driver starts at half"
                    + " duty, which is lit either way.");
        }
        assumptions.addAll(PartDoc.assumptions(module.datasheet().electrical()));
        assumptions.addAll(PartDoc.assumptions(module.datasheet().timing()));
        return PartDoc.withCaveats(doc, part, assumptions);
    }

    Doc ofPanel() {
        return Doc.of("The module's physical facts, which are also what a virtual module is made from.")
                .list(List.of(
                        time("PD_N low for a reset: ", module.powerDownPulse()),
                        time("After PD_N rises: ", module.powerUpWait()),
                        PartDoc.fact(
                                        "SPI until the chip has booted: up to "
                                                + module.bootClock().value(),
                                        module.bootClock())
                                + ".",
                        polarity()));
    }

    Doc ofBoot() {
        EveClocks clocks = module.clocks();
        long pixels = module.timing(ChipRegister.Role.H_CYCLE) * module.timing(ChipRegister.Role.V_CYCLE);
        String rate = pixels == 0
                ? ""
                : ", which gives "
                        + clocks.pixelClock()
                                .base()
                                .dividedBy(Rational.of(pixels))
                                .toDecimal(3)
                                .toPlainString() + " frames a second";
        Fact<Integer> parameter = clocks.system().parameter();
        return Doc.of("Takes the chip from its reset to a black picture, with the module's register values "
                        + Doc.cite(module.initSource()) + ".")
                .paragraph("The pixel clock is " + clocks + rate + ". " + reason(clocks))
                .list(clocks.limits().stream().map(DriverDocs::limit).toList())
                .paragraph(clockSource())
                .paragraph(
                        parameter.isAssumed()
                                ? PartDoc.fact(
                                                Hex.of(parameter.value()) + " selects "
                                                        + clocks.system().frequency(),
                                                parameter)
                                        + "."
                                : "");
    }

    private static String reason(EveClocks clocks) {
        if (clocks.limits().isEmpty()) {
            return "The spec states the divider, and has no table to check it against.";
        } else if (clocks.systemStated() && clocks.dividerStated()) {
            return "The spec states both numbers, and they meet the panel's limits:";
        }
        String stated = clocks.systemStated()
                ? "The spec states the system clock. Of all dividers"
                : clocks.dividerStated()
                        ? "The spec states the divider. Of all system clocks"
                        : "The datasheet gives no divider. Of all system clocks and dividers";
        return stated + " that meet the panel's limits, this choice is nearest to the typical pixel clock, and a"
                + " faster system clock wins a tie. The limits are:";
    }

    private static String limit(Row row) {
        List<String> cells = new ArrayList<>();
        row.minimum().ifPresent(value -> cells.add("at least " + value));
        row.typical().ifPresent(value -> cells.add("typically " + value));
        row.maximum().ifPresent(value -> cells.add("at most " + value));
        return Prose.javadoc(row.symbol()) + ": " + String.join(", ", cells) + " " + Doc.cite(row.source()) + ".";
    }

    private String clockSource() {
        return PartDoc.fact(
                        "The clock source is "
                                + Shapes.idOf(module.clockSource().value()),
                        module.clockSource()) + ".";
    }

    private String polarity() {
        Fact<BacklightPolarity> polarity = module.backlightPolarity();
        return PartDoc.fact("The backlight is " + Shapes.idOf(polarity.value()), polarity) + ".";
    }

    private static String time(String what, Fact<Duration> fact) {
        return PartDoc.fact(what + Literals.describe(fact.value()), fact) + ".";
    }
}
