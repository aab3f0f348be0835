package dev.panelgen.examples.benchmarks;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One JMH run over one module of each kind and the comparisons, as two Markdown tables. */
final class Summary {
    private static final String BENCHMARKS =
            "(WF24LTYAJDNN0|WF50FSYBGDSGA|WF43HSIAEDNGB|Peer|Update|Generation)Benchmark";
    private static final Map<String, String> ONE_WIRING =
            Map.of("wiring", "spi-4wire/RGB565", "link", "spi", "layout", "XRGB8888");

    private Summary() {}

    /** Runs with the user's options, and tells {@code progress} what JMH would print. */
    static String run(Options given, PrintStream progress) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .parent(given)
                .include(BENCHMARKS)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true);
        ONE_WIRING.forEach(options::param);
        VerboseMode verbosity = given.verbosity().orElse(VerboseMode.NORMAL);
        Runner runner = new Runner(options.build(), OutputFormatFactory.createFormatInstance(progress, verbosity));
        return markdown(Figures.of(runner.run()));
    }

    static String markdown(List<Figures> all) {
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                "%s %s, %s on %s, %d processors.\n\n",
                System.getProperty("java.vm.name"),
                System.getProperty("java.version"),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors()));
        text.append("| Work | Target | Result | Basis | Holds |\n|---|---|---|---|---|\n");
        for (Targets.Verdict it : Targets.judge(all)) {
            text.append(row(it.work(), it.target(), it.result(), it.basis(), it.holds() ? "yes" : "**no**"));
        }
        text.append("\n| Benchmark | Host us | Allocated bytes | Wire bytes | Transfers | D/C changes | Bus fps |\n")
                .append("|---|--:|--:|--:|--:|--:|--:|\n");
        for (Figures it : all) {
            text.append(row(
                    "`" + it + "`",
                    threeDigits(it.micros()),
                    whole(it.allocatedBytes()),
                    it.usesBus() ? whole(it.wireBytes()) : "",
                    it.usesBus() ? whole(it.counter("transfers")) : "",
                    it.usesBus() ? whole(it.counter("dcChanges")) : "",
                    it.usesBus() && it.busMicros() > 0 ? threeDigits(it.counter("busFps")) : ""));
        }
        return text.toString();
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static String whole(double value) {
        return String.format(Locale.ROOT, "%,.0f", value);
    }

    private static String threeDigits(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3));
        return value >= 1000 ? whole(rounded.doubleValue()) : rounded.toPlainString();
    }
}
