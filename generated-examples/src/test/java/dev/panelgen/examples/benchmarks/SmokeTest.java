package dev.panelgen.examples.benchmarks;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs every benchmark once, in this process. It asserts what was sent, and never a time. */
class SmokeTest {
    private static List<Figures> all;

    @BeforeAll
    static void runEachOnce() throws RunnerException {
        // JMH would refuse to start beside another run, which could only disturb the times.
        System.setProperty("jmh.ignoreLock", "true");
        all = Figures.of(new Runner(once().param("specs", "1", "2").build()).run());
    }

    private static ChainedOptionsBuilder once() {
        return new OptionsBuilder()
                .forks(0)
                .warmupIterations(0)
                .measurementIterations(1)
                .measurementTime(TimeValue.milliseconds(2))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    @Test
    void everyBenchmarkRanWithEachOfItsParameters() {
        Set<BenchmarkListEntry> listed = BenchmarkList.defaultList()
                .getAll(OutputFormatFactory.createFormatInstance(System.out, VerboseMode.SILENT), List.of());
        for (BenchmarkListEntry entry : listed) {
            int combinations = entry.getParams().orElse(Map.of()).values().stream()
                    .mapToInt(values -> values.length)
                    .reduce(1, (one, other) -> one * other);
            assertWithMessage(entry.getUsername())
                    .that(all.stream()
                            .filter(it -> it.result().getParams().getBenchmark().equals(entry.getUsername()))
                            .count())
                    .isEqualTo(combinations);
        }
        assertThat(all.stream().map(Figures::name).collect(Collectors.toSet()))
                .containsAtLeast("WF24LTYAJDNN0.fullFrame", "Peer.diozeroFullFrame", "Peer.arraycopyFloor");
    }

    @Test
    void eachBenchmarkOnABusReportsItsTraffic() {
        for (Figures it : all) {
            if (it.name().matches("Generation.*|Peer.arraycopyFloor")) {
                continue;
            }
            boolean silent = it.name().matches(".*(unchangedFrame|decodeTouch)");
            for (String counter : List.of("wireBytes", "transfers", "busMicros", "busFps")) {
                assertWithMessage("%s has no %s", it, counter)
                        .that(it.counter(counter) == 0)
                        .isEqualTo(silent);
            }
            assertThat(it.counter("dcChanges")).isAtLeast(0);
            assertThat(it.allocatedBytes()).isAtLeast(0);
        }
    }

    @Test
    void aFullFrameHasTheBytesOfItsFormat() {
        assertFrame("WF24LTYAJDNN0.fullFrame spi-4wire/RGB565", 240 * 320 * 2);
        assertFrame("WF24LTYAJDNN0.fullFrame spi-4wire/RGB666", 240 * 320 * 3);
        assertFrame("WF24LTYAJDNN0.fullFrame spi-3wire/RGB565", 240 * 320 * 2 * 9 / 8);
        assertFrame("WF24LTYAJDNN0.fullFrame parallel-18/RGB666", 240 * 320 * 18 / 8);
        assertFrame("Peer.diozeroFullFrame", 240 * 320 * 2);
        assertFrame("WF43HSIAEDNGB.framebufferFrame XRGB8888", 480 * 272 * 4);
    }

    @Test
    void countersAreMeansHoweverManyIterationsThereAre() throws RunnerException {
        Figures three = Figures.of(new Runner(once().include("diozeroFullFrame")
                                .measurementIterations(3)
                                .build())
                        .run())
                .get(0);

        assertThat(three.wireBytes()).isEqualTo(1 + 240 * 320 * 2);
        assertThat(three.counter("transfers")).isEqualTo(1 + 38);
    }

    @Test
    void theSummaryHasEveryTarget() {
        List<String> rows = Summary.markdown(all)
                .lines()
                .filter(line -> line.matches(".*\\| (yes|\\*\\*no\\*\\*) \\|"))
                .toList();

        assertThat(rows).hasSize(15);
        assertThat(rows).contains("| EVE bitmap upload | at least 99.8% payload | 99.92% | counted | yes |");
    }

    private static void assertFrame(String benchmark, int pixelBytes) {
        double bytes = all.stream()
                .filter(it -> it.toString().equals(benchmark))
                .findFirst()
                .orElseThrow()
                .wireBytes();
        assertWithMessage(benchmark).that(bytes).isAtLeast(pixelBytes);
        assertWithMessage(benchmark).that(bytes).isAtMost(pixelBytes * 1.01);
    }
}
