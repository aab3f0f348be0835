package dev.panelgen.spec.part;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Spelling;
import dev.panelgen.spec.model.Erratum;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.Part;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Takes out the warnings that errata account for, and reports errata that account for nothing. */
public final class Errata {
    private Errata() {}

    /** {@return the findings that remain} */
    public static List<Diagnostic> apply(Part part, Findings findings) {
        Set<String> raised = new TreeSet<>();
        findings.sorted().forEach(finding -> finding.silencer().ifPresent(raised::add));
        Set<String> silenced = new HashSet<>();
        for (Erratum erratum : part.errata()) {
            for (Located<String> silencer : erratum.silences()) {
                silenced.add(silencer.value());
                // After an error, checks may have been skipped. An inherited erratum may be about a replaced part.
                boolean own = silencer.position().file().equals(part.position().file());
                if (own && !findings.hasErrors() && !raised.contains(silencer.value())) {
                    reportStale(erratum, silencer, raised, findings);
                }
            }
        }
        return findings.sorted().stream()
                .filter(finding -> finding.silencer().filter(silenced::contains).isEmpty())
                .toList();
    }

    private static void reportStale(Erratum erratum, Located<String> silencer, Set<String> raised, Findings findings) {
        findings.add(
                silencer.position(),
                Code.STALE_ERRATUM,
                "erratum '" + erratum.name() + "' silences '" + silencer.value() + "', but there is no such finding",
                () -> Spelling.closest(silencer.value(), raised)
                        .map(close -> "if it still holds, change it to '" + close + "'")
                        .orElse("remove the erratum, or its 'silences', if the value was corrected"));
    }
}
