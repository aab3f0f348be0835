package dev.panelgen.spec.dcs;

import dev.panelgen.spec.model.Located;
import dev.panelgen.timing.Source;
import java.time.Duration;
import java.util.Optional;

/** A required pause as it is written, with its commands still named. */
record WaitRule(
        String name,
        Located<String> after,
        Optional<Located<String>> before,
        Duration minimum,
        boolean onlyIfAwake,
        Source source) {}
