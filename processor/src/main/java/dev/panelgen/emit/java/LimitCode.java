package dev.panelgen.emit.java;

import com.palantir.javapoet.CodeBlock;
import dev.panelgen.timing.Limit;
import dev.panelgen.units.Quantity;
import dev.panelgen.units.Rational;
import java.math.BigDecimal;

/** A limit in Java, written so that it reads like its row in the datasheet. */
public final class LimitCode {
    private LimitCode() {}

    /** {@return the expression for a limit, given the one for its source} */
    public static CodeBlock of(Limit limit, CodeBlock source) {
        CodeBlock.Builder code = CodeBlock.builder()
                .add(
                        "$T.of($S, $L, $L, $L)",
                        Limit.class,
                        limit.symbol(),
                        Literals.constant(limit.measure()),
                        Literals.constant(limit.unit()),
                        source);
        limit.minimum().ifPresent(value -> code.add(".min($L)", cell(value)));
        limit.typical().ifPresent(value -> code.add(".typ($L)", cell(value)));
        limit.maximum().ifPresent(value -> code.add(".max($L)", cell(value)));
        limit.syncMode().ifPresent(mode -> code.add(".in($L)", Literals.constant(mode)));
        return code.add(limit.includesSync() ? ".includingSync()" : "")
                .add(limit.isAssumed() ? ".assumed()" : "")
                .build();
    }

    private static CodeBlock cell(Quantity value) {
        Rational amount = value.amount();
        // Enough digits to be exact for any decimal that a spec can spell.
        BigDecimal decimal = amount.toDecimal(
                        amount.numerator().bitLength() + amount.denominator().bitLength())
                .stripTrailingZeros();
        return decimal.scale() <= 0 && amount.numerator().bitLength() < Integer.SIZE
                ? CodeBlock.of("$L", decimal.toPlainString())
                : CodeBlock.of("$S", decimal.toPlainString());
    }
}
