package dev.panelgen.emit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a spec a little: most changes leave it YAML, so that they reach the checks and the emitters. */
final class SpecMutator {
    private static final Pattern NUMBER = Pattern.compile("\\b(0x\\p{XDigit}+|\\d+(\\.\\d+)?)\\b");
    private static final Pattern WORD = Pattern.compile("[A-Za-z][\\w.-]*");
    private static final Pattern VALUE = Pattern.compile("(?<=: )[^\\n,{}\\[\\]]+");
    private static final Pattern PAIR = Pattern.compile("[\\w-]+: [^\\n,{}\\[\\]]+,?");
    private static final List<String> EXTREMES = List.of(("0 0 1 -1 2 7 31 32 33 63 64 255 256 4096 65535 65536 0.5"
                    + " 2147483647 2147483648 4294967295 4294967296 999999999999 0.000000000000000001"
                    + " 4611686018427387903 9223372036854775808 1e99")
            .split(" "));
    private static final List<String> ODDITIES =
            List.of("", "~", "[]", "{}", "[[]]", "[~]", "{ a: ~ }", "'-'", "'*/ $L %s'", "华", "_", "class", "true");

    private final Random random;

    SpecMutator(long seed) {
        // Neighbouring seeds give nearly the same first number.
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    byte[] mutate(String spec) {
        String text = spec;
        for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
            text = change(text);
        }
        byte[] bytes = text.getBytes(UTF_8);
        if (random.nextInt(12) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        return bytes;
    }

    private String change(String text) {
        return switch (random.nextInt(10)) {
            case 0, 1, 2, 3 -> replace(text, NUMBER, any(EXTREMES));
            case 4 -> replace(text, WORD, find(text, WORD).group());
            case 5 -> replace(text, VALUE, find(text, VALUE).group());
            case 6 -> replace(text, random.nextBoolean() ? VALUE : WORD, any(ODDITIES));
            case 7 -> replace(text, PAIR, "");
            default -> changeLines(new ArrayList<>(text.lines().toList()));
        };
    }

    private String changeLines(List<String> lines) {
        int at = random.nextInt(lines.size());
        switch (random.nextInt(4)) {
            case 0 -> lines.add(at, lines.get(at));
            case 1 -> Collections.swap(lines, at, Math.max(0, at - 1));
            default -> lines.remove(at);
        }
        return String.join("\n", lines);
    }

    private String replace(String text, Pattern kind, String replacement) {
        MatchResult match = find(text, kind);
        return text.substring(0, match.start()) + replacement + text.substring(match.end());
    }

    private MatchResult find(String text, Pattern kind) {
        return any(kind.matcher(text).results().toList());
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
