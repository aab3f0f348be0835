package dev.panelgen.capture.read;

import dev.panelgen.units.Rational;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The declarations of a value change dump (IEEE 1364, section 18.2). */
final class VcdHeader {
    /** Wider vectors are memories, not buses. */
    private static final int WIDEST_BUS = 32;

    /** Bounds the memory that a declaration without an end can take. */
    private static final int MOST_WORDS = 256;

    private static final Pattern ACQUISITION = Pattern.compile("Acquisition with .* at ([\\d.]+ ?[kKMG]?Hz)");
    private static final Pattern RANGE = Pattern.compile("(.*?) ?\\[(\\d{1,6}):(\\d{1,6})]");

    /** Its bits are the channels from {@code firstChannel} on, the least significant first. */
    record Variable(String id, int firstChannel, int bits) {}

    final List<Channel> channels = new ArrayList<>();
    final List<Variable> variables = new ArrayList<>();
    final Rational tick;

    @Nullable
    Rational statedRate;

    boolean exact;

    private final Tokens tokens;
    private final List<String> scopes = new ArrayList<>();
    private String scope = "";

    /** Leaves the tokens at the end of the declarations. */
    VcdHeader(Tokens tokens) throws IOException {
        this.tokens = tokens;
        Rational timescale = null;
        for (String keyword = keyword(); !keyword.equals("$enddefinitions"); keyword = keyword()) {
            long line = tokens.line();
            List<String> words = wordsToEnd(keyword);
            String text = String.join(" ", words);
            switch (keyword) {
                case "$timescale" -> {
                    timescale = Prefixed.seconds(text);
                    if (timescale == null) {
                        throw tokens.error(line, "the timescale \"" + text + "\" is not a time such as 10 ns");
                    }
                }
                case "$scope" -> {
                    scopes.add(scope);
                    scope += words.isEmpty() ? "" : words.get(words.size() - 1) + ".";
                }
                case "$upscope" -> scope = scopes.isEmpty() ? "" : scopes.remove(scopes.size() - 1);
                case "$var" -> declare(words, line);
                case "$comment" -> comment(text);
                default -> {}
            }
        }
        if (timescale == null) {
            throw tokens.error("there is no $timescale before $enddefinitions, so the times have no unit");
        }
        tick = timescale;
    }

    private String keyword() throws IOException {
        while (tokens.next()) {
            String word = tokens.text();
            if (word.equals("META")) {
                // sigrok-cli writes a line "META samplerate: 24000000" ahead of a file that it converts.
                if (tokens.next() && tokens.text().equals("samplerate:") && tokens.next()) {
                    statedRate = Prefixed.hertz(tokens.text());
                }
            } else if (!word.startsWith("$")) {
                throw tokens.error("expected a VCD declaration such as $timescale or $var, but found " + tokens.quoted()
                        + ". A capture is a VCD file or a sigrok .sr file");
            } else if (!word.equals("$end")) {
                return word;
            }
        }
        throw tokens.error("the file ends before $enddefinitions, so it holds no samples");
    }

    private List<String> wordsToEnd(String keyword) throws IOException {
        long line = tokens.line();
        List<String> words = new ArrayList<>();
        while (tokens.next()) {
            String word = tokens.text();
            if (word.equals("$end")) {
                return words;
            }
            if (word.equals("$var") && keyword.equals("$var")) {
                break;
            }
            if (words.size() < MOST_WORDS) {
                words.add(word);
            }
        }
        throw tokens.error(line, keyword + " has no $end");
    }

    private void comment(String text) {
        exact |= text.contains("all times are exact");
        Matcher acquisition = ACQUISITION.matcher(text);
        if (acquisition.find()) {
            statedRate = Prefixed.hertz(acquisition.group(1));
        }
    }

    private void declare(List<String> words, long line) {
        if (words.size() < 4 || !words.get(1).matches("\\d{1,9}")) {
            throw tokens.error(
                    line, "$var needs a type, a width, an identifier and a name, as in $var wire 1 ! SCK $end");
        }
        String id = words.get(2);
        String name = String.join(" ", words.subList(3, words.size())).replace(" [", "[");
        int width = Integer.parseInt(words.get(1));
        boolean logic = width <= WIDEST_BUS && !words.get(0).matches(".*real.*|string|event|parameter");
        int bits = logic ? width : 0;
        variables.add(new Variable(id, channels.size(), bits));
        Matcher range = RANGE.matcher(name);
        boolean ranged = range.matches();
        int lowest = ranged ? Integer.parseInt(range.group(3)) : 0;
        int step = ranged && Integer.parseInt(range.group(2)) < lowest ? -1 : 1;
        String stem = ranged ? range.group(1) : name;
        for (int bit = 0; bit < bits; bit++) {
            String bitName = width == 1 && lowest == 0 ? stem : stem + "[" + (lowest + step * bit) + "]";
            channels.add(new Channel(bitName, scope, id + " " + bit));
        }
    }
}
