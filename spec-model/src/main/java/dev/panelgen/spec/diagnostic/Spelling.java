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
                int distance = distance(wanted, name.toLowerCase(Locale.ROOT));
                if (distance < bound && distance < wanted.length()) {
                    bound = distance;
                    best = Optional.of(name);
                }
            }
        }
        return best;
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
