package dev.panelgen.spec.model;

import dev.panelgen.timing.Source;
import java.util.List;

/**
 * A place where the spec departs from its datasheet, or knowingly follows an oddity in it.
 *
 * @param name the erratum's key in the spec
 * @param printed what the datasheet says
 * @param used what the spec uses
 * @param why the reason
 * @param silences the warnings that it accounts for, each as its code and subject
 * @param source where it is printed
 */
public record Erratum(
        String name, String printed, String used, String why, List<Located<String>> silences, Source source) {}
