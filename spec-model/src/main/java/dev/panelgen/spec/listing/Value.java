package dev.panelgen.spec.listing;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Position;
import java.util.List;
import java.util.Optional;

/** What an expression comes to. */
sealed interface Value {
    default Optional<Long> number() {
        return this instanceof Known known ? Optional.of(known.value) : Optional.empty();
    }

    record Known(long value) implements Value {}

    /** The name is that of the variable which holds it, if any, and the type is the words that declare it. */
    record Array(List<Operand> items, String name, List<String> type) implements Value {}

    /** Not a finding yet: it matters only if a step needs it. For an unknown macro the detail is its name. */
    record Unknown(Position position, Code code, String detail) implements Value {
        static Unknown because(Token at, String problem) {
            return new Unknown(at.position(), Code.UNREADABLE_LISTING, problem);
        }

        static Unknown undecided(Position condition) {
            return new Unknown(
                    condition,
                    Code.UNDECIDED_BRANCH,
                    "a step depends on this condition, which the listing does not decide");
        }
    }
}
