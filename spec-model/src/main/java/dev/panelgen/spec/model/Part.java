package dev.panelgen.spec.model;

import dev.panelgen.spec.diagnostic.Position;
import java.util.List;

/**
 * Who made a module or a chip, and the document that its spec transcribes.
 *
 * @param name the part number
 * @param fileName the spec's file name, without any folder
 * @param vendor the maker
 * @param description what the part is, in a sentence
 * @param document the title of the datasheet, or of whatever stands in for one
 * @param revision the document's revision
 * @param date the document's date, as year-month-day
 * @param errata the document's misprints and oddities
 * @param notes remarks on the part as a whole
 * @param position where the name stands
 */
public record Part(
        String name,
        String fileName,
        String vendor,
        String description,
        String document,
        String revision,
        String date,
        List<Erratum> errata,
        List<String> notes,
        Position position) {}
