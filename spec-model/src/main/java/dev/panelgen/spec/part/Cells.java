package dev.panelgen.spec.part;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.Row;
import dev.panelgen.spec.text.Amount;
import dev.panelgen.spec.text.BadValue;
import dev.panelgen.spec.text.UnitNames;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import dev.panelgen.units.Unit;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the min, typ and max cells of a table. */
final class Cells {
    private static final Pattern EMPTY = Pattern.compile("[\\\\/]+|(?i:n/a)");
    private static final Pattern SUPPLY = Pattern.compile("(?:[x*\\u00D7] *)?([A-Z]{0,2}V(?:[A-Z]|cc|ci|dd)[A-Z0-9]*)");

    private Cells() {}

    /** Returns nothing for an empty cell, and for one that it has reported. */
    static Optional<Row.Cell> read(Located<String> text, Unit unit, Findings findings) {
        if (EMPTY.matcher(text.value()).matches()) {
            return Optional.empty();
        }
        return BadValue.attempt(text, spelling -> inUnit(spelling, unit), findings)
                .map(amount -> new Row.Cell(amount.number(), amount.suffix(), text.position()));
    }

    /** Returns the number in the row's unit, with the supply as its suffix if it is a share of one. */
    private static Amount inUnit(String text, Unit unit) {
        boolean volts = unit == Unit.VOLTS;
        Amount amount = volts && SUPPLY.matcher(text).matches() ? new Amount(Rational.ONE, text) : Amount.parse(text);
        if (amount.suffix().isEmpty()) {
            return amount;
        }
        var supply = SUPPLY.matcher(amount.suffix());
        // 3.3 VDC is a voltage, and no share of a supply of that name.
        if (volts && supply.matches() && UnitNames.find(amount.suffix()).isEmpty()) {
            return new Amount(amount.number(), supply.group(1));
        }
        Unit own = UnitNames.parse(amount.suffix());
        if (own.dimension() != unit.dimension()) {
            throw new BadValue(
                    Code.BAD_UNIT,
                    "'" + text + "' cannot be given in this row's unit, " + unit.symbol(),
                    "correct the cell or the row's 'unit'");
        }
        return new Amount(new Quantity(amount.number(), own).in(unit).amount(), "");
    }
}
