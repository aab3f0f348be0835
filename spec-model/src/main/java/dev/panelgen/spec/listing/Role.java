package dev.panelgen.spec.listing;

import java.util.Locale;
import java.util.regex.Pattern;

/** What a function does, as far as its name says. */
enum Role {
    /** Sends a command, and perhaps its parameters. */
    COMMAND,
    DATA,
    /** Names both: it takes a command with its parameters, or a flag that says which of them a byte is. */
    EITHER,
    DELAY,
    /** Plainly sends nothing: it reads, logs, or sets a pin. */
    OTHER,
    UNTOLD;

    private static final Pattern WORD_BREAK = Pattern.compile("(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})");
    private static final Pattern SAYS_OTHER = Pattern.compile(
            "(^|_)(read|rd\\d*|get|gpiod?|pin|log[a-z]?|dev_(err|dbg|info|warn)|asm|nop|sizeof|if|while|for|switch|return)(_|$)"
                    + "|read_?(cmd|com|reg|dat)|print|digital_?write|^mem(set|cpy|move)$|(^|_)(rcc|nvic|tim|dma)_|^spi_cmd$");
    private static final Pattern SAYS_DELAY =
            Pattern.compile("delay|(^|_)(k_)?[mu]?sleep(_?[mu]s|_range|_for)?$|(^|_)wait(_?[mu]s)?$");
    private static final Pattern SAYS_COMMAND = Pattern.compile(
            "cmd|command|(^|_|write|wr|send)(comm?|reg|register|index|idx|inst|instr|instruction)s?(?![a-z])|(dcs|dbi|generic)_write|tx_param");
    private static final Pattern SAYS_DATA = Pattern.compile("data|dat(?![a-z])|(?<!tx_)para(m|meter)?s?(?![a-z])");
    private static final Pattern SAYS_WIDTH = Pattern.compile("(?:(?<!\\d)(16|32)(?:_?bits?|_?b)?|word)(?:_?data)?$");

    static Role of(String function) {
        String words = words(function);
        if (SAYS_DELAY.matcher(words).find() || Delays.unitOf(function).isPresent()) {
            return DELAY;
        }
        if (SAYS_OTHER.matcher(words).find()) {
            return OTHER;
        }
        boolean data = SAYS_DATA.matcher(words).find();
        if (SAYS_COMMAND.matcher(words).find()) {
            return data ? EITHER : COMMAND;
        }
        return data ? DATA : UNTOLD;
    }

    /** Returns how many bytes a function sends for each value of data. */
    static int bytesPerValue(String function) {
        var matcher = SAYS_WIDTH.matcher(words(function));
        return !matcher.find() ? 1 : "32".equals(matcher.group(1)) ? 4 : 2;
    }

    /** Returns a name in lower case, with an underscore between its words. */
    static String words(String name) {
        return WORD_BREAK.matcher(name).replaceAll("_").toLowerCase(Locale.ROOT);
    }

    boolean sendsCommand() {
        return this == COMMAND || this == EITHER;
    }

    boolean writes() {
        return this == COMMAND || this == DATA || this == EITHER;
    }
}
