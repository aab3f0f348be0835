package dev.panelgen.spec.diagnostic;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
    private static final int LONGEST_LIST = 16;

    private Spelling() {}

    /** {@return "did you mean" with the closest name if one is close, else the names to choose from} */
    public static String advice(String written, Collection<String> known) {
        return closest(written, known)
                .map(name -> "did you mean '" + name + "'?")
                .orElseGet(() -> choices(known));
    }

    /** {@return the names to choose from, the first few if they are many} */
    public static String choices(Collection<String> known) {
        if (known.isEmpty()) {
            return "there is none to choose from here, so remove it";
        }
        String some = String.join(", ", known.stream().limit(LONGEST_LIST).toList());
        return "use one of: " + some + (known.size() > LONGEST_LIST ? ", ... (" + known.size() + " in all)" : "");
    }

    /** {@return the known name that differs least, if by no more than a slip of the hand} */
    public static Optional<String> closest(String written, Collection<String> known) {
        String wanted = written.toLowerCase(Locale.ROOT);
        int bound = Math.min(4, Math.max(1, (wanted.length() + 1) / 3)) + 1;
        Optional<String> best = Optional.empty();
        for (String name : known) {
            if (Math.abs(name.length() - wanted.length()) < bound) {
                int distance = distance(wanted, 0, name.toLowerCase(Locale.ROOT), 0, bound);
                if (distance < bound && distance < wanted.length()) {
                    bound = distance;
                    best = Optional.of(name);
                }
            }
        }
        return best;
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours, and gives up at a bound. */
    private static int distance(String a, int fromA, String b, int fromB, int bound) {
        int i = fromA;
        int j = fromB;
        while (i < a.length() && j < b.length() && a.charAt(i) == b.charAt(j)) {
            i++;
            j++;
        }
        int restA = a.length() - i;
        int restB = b.length() - j;
        if (restA == 0 || restB == 0) {
            return Math.min(bound, restA + restB);
        } else if (bound <= 1 || Math.abs(restA - restB) >= bound) {
            return bound;
        }
        int best = 1 + distance(a, i + 1, b, j + 1, bound - 1);
        best = 1 + distance(a, i + 1, b, j, best - 1);
        best = 1 + distance(a, i, b, j + 1, best - 1);
        boolean swapped = restA > 1 && restB > 1 && a.charAt(i) == b.charAt(j + 1) && a.charAt(i + 1) == b.charAt(j);
        return swapped ? 1 + distance(a, i + 2, b, j + 2, best - 1) : best;
    }
}
