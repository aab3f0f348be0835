package dev.panelgen.spec.consistency;

import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.Table;
import java.util.List;

/** Runs every rule. */
public final class TableChecks {
    private TableChecks() {}

    /** Reports where the tables of one spec contradict each other. */
    public static void check(List<Table> tables, Findings findings) {
        List<Entry> all =
                tables.stream().flatMap(table -> Entry.of(table).stream()).toList();
        RepeatedSymbols.check(all, findings);
        Cycles.check(all, findings);
        VideoPeriods.check(all, findings);
        for (Table table : tables) {
            List<Entry> rows = Entry.of(table);
            Porches.check(rows, findings);
            Power.check(rows, findings);
            I2cTimes.check(rows, findings);
        }
    }
}
