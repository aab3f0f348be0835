package dev.panelgen.spec.listing;

import dev.panelgen.spec.diagnostic.Code;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values of a listing's constants and variables at the statement that is being read. */
final class Variables {
    /** The last two are the delay flags of Adafruit's and Bodmer's libraries. */
    private static final Map<String, Long> WELL_KNOWN =
            Map.of("true", 1L, "false", 0L, "NULL", 0L, "nullptr", 0L, "ST_CMD_DELAY", 0x80L, "TFT_INIT_DELAY", 0x80L);

    private final Map<String, Value> values = new HashMap<>();

    boolean has(String name) {
        return values.containsKey(name);
    }

    Value get(Token name) {
        Value value = values.get(name.text());
        if (value != null) {
            return value;
        }
        if (name.text().matches("[A-F][0-9A-F][hH]")) {
            // A datasheet's byte, such as B1h, which only looks like a name.
            return Literals.number(name);
        }
        Long known = WELL_KNOWN.get(name.text());
        return known != null
                ? new Value.Known(known)
                : new Value.Unknown(name.position(), Code.UNKNOWN_MACRO, name.text());
    }

    void set(Token name, Value value) {
        values.put(name.text(), value);
    }

    /** Notes that a variable changes in a way that cannot be followed. */
    void forget(Token name) {
        set(
                name,
                Value.Unknown.because(
                        name, "a step needs '" + name.text() + "', and its value from here on is not known"));
    }

    /** A function that is not read may write through a pointer. */
    void forgetChangedBy(Token function, List<Operand> arguments) {
        for (Operand argument : arguments) {
            if (argument.first().is("&") && argument.tokens().size() == 2) {
                forget(argument.tokens().get(1));
            }
        }
        if (function.text().startsWith("mem")
                && !arguments.isEmpty()
                && arguments.get(0).first().isName()) {
            forget(arguments.get(0).first());
        }
    }
}
