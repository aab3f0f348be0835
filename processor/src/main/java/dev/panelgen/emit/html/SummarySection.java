package dev.panelgen.emit.html;

import static dev.panelgen.emit.html.Blocks.commas;
import static dev.panelgen.emit.html.Blocks.entry;
import static dev.panelgen.emit.html.Html.tag;

import dev.panelgen.dcs.Glass;
import dev.panelgen.display.Size;
import dev.panelgen.spec.model.Datasheet;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.model.Part;

/** What the module is, and the documents that its specs transcribe. */
final class SummarySection {
    private SummarySection() {}

    static Html of(ModuleSpec module) {
        Datasheet sheet = module.datasheet();
        Grid documents = new Grid("Part", "Vendor", "Document", "Revision", "Date", "Spec");
        for (Part part : Parts.of(module)) {
            documents.row(
                    part.name(),
                    part.vendor(),
                    part.document(),
                    part.revision(),
                    part.date(),
                    Blocks.code(part.fileName()));
        }
        return Html.all(
                tag(
                        "dl",
                        entry("Screen", size(sheet.size()), " pixels"),
                        entry(
                                "Active area",
                                sheet.activeArea()
                                        .map(area -> area.widthMillimetres() + " \u00d7 " + area.heightMillimetres()
                                                + " mm")),
                        entry(
                                "Controller",
                                Parts.displayChip(module)
                                        .map(chip -> chip.part().name())
                                        .orElse("None: the host's display engine scans it out")),
                        entry("Interfaces", commas(module.interfaces())),
                        module instanceof DcsModule dcs ? glass(dcs) : Html.NOTHING,
                        entry(
                                "Touch",
                                sheet.touch()
                                        .map(touch -> touch.controller().part().name())
                                        .orElse("None"))),
                Blocks.list(sheet.part().notes()),
                Blocks.titled("Documents", documents.html()),
                Parts.chips(module).stream()
                        .map(chip -> Blocks.titled(
                                "Notes on the " + chip.part().name(),
                                Blocks.list(chip.part().notes()))));
    }

    static String size(Size size) {
        return size.width() + " \u00d7 " + size.height();
    }

    private static Html glass(DcsModule module) {
        Glass glass = module.panel().glass();
        return Html.all(
                entry(
                        "Display memory",
                        size(module.panel().memory()),
                        ", visible from column " + glass.column() + " and row " + glass.row()),
                entry("Glass", glass.colorOrder(), " order, ", glass.inverted() ? "inverted" : "not inverted"),
                entry("Format after init", module.pixelFormat()));
    }
}
