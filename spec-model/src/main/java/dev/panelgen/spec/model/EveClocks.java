package dev.panelgen.spec.model;

import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import dev.panelgen.units.Unit;
import java.util.List;

/**
 * How a module's pixel clock is made.
 *
 * @param system the system clock
 * @param divider what it is divided by
 * @param systemStated whether the spec states the system clock, which is otherwise solved
 * @param dividerStated whether the spec states the divider, which is otherwise solved
 * @param limits the panel's rows that the choice meets
 */
public record EveClocks(
        EveController.SystemClock system, int divider, boolean systemStated, boolean dividerStated, List<Row> limits) {
    /** {@return the exact pixel clock} */
    public Quantity pixelClock() {
        return new Quantity(Rational.of(system.frequency().hertz(), 1_000_000L * divider), Unit.MEGAHERTZ);
    }

    /** {@return the calculation, such as {@code 72 MHz / 7 = 10.29 MHz}} */
    @Override
    public String toString() {
        return system.frequency() + " / " + divider + " = "
                + pixelClock().amount().toDecimal(4).stripTrailingZeros().toPlainString() + " MHz";
    }
}
