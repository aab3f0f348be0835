package dev.panelgen.examples.benchmarks;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;

/**
 * What one benchmark measured, per operation.
 *
 * @param name its class and method, without the package
 * @param params the values of its parameters, except the default device
 */
record Figures(String name, List<String> params, RunResult result) {
    static List<Figures> of(Collection<RunResult> results) {
        return results.stream().map(Figures::of).toList();
    }

    private static Figures of(RunResult result) {
        BenchmarkParams run = result.getParams();
        return new Figures(
                run.getBenchmark().replaceFirst(".*\\.(\\w+)Benchmark\\.", "$1."),
                run.getParamsKeys().stream()
                        .map(run::getParam)
                        .filter(value -> !value.equals("counting"))
                        .toList(),
                result);
    }

    /** The fastest iteration, in microseconds. Whatever else the machine does only ever adds to a time. */
    double micros() {
        double perUnit = result.getParams().getTimeUnit().toNanos(1) / 1e3;
        return result.getPrimaryResult().getStatistics().getMin() * perUnit;
    }

    boolean usesBus() {
        return result.getSecondaryResults().containsKey("wireBytes");
    }

    double counter(String counter) {
        Result<?> found = result.getSecondaryResults().get(counter);
        if (found == null) {
            throw new IllegalStateException(this + " did not report " + counter);
        }
        // JMH adds up the iterations' shares, which leaves a rounding error on a whole number.
        return Math.round(found.getScore() * 1e6) / 1e6;
    }

    double wireBytes() {
        return counter("wireBytes");
    }

    double busMicros() {
        return counter("busMicros");
    }

    double allocatedBytes() {
        return counter("gc.alloc.rate.norm");
    }

    @Override
    public String toString() {
        return name + params.stream().map(value -> " " + value).collect(Collectors.joining());
    }
}
