package dev.panelgen.examples.capture;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** sigrok-cli as a second opinion. Without the tool, a test is skipped. */
final class Sigrok {
    private Sigrok() {}

    /** The data bytes on SCL and SDA. */
    static List<Integer> i2cBytes(Path vcd) throws IOException, InterruptedException {
        return numbers(run(vcd, List.of("i2c:scl=SCL:sda=SDA"), "i2c=data-read:data-write"), "i2c-1");
    }

    /** Each line's levels at the rising edges of a clock. sigrok's decoders know no wide buses, so each is read as SPI. */
    static List<List<Integer>> levels(Path vcd, String clock, List<String> lines)
            throws IOException, InterruptedException {
        List<String> decoders = lines.stream()
                .map(line -> "spi:wordsize=1:clk=" + clock + ":mosi=" + line)
                .toList();
        String output = run(vcd, decoders, "spi=mosi-data");
        return IntStream.rangeClosed(1, lines.size())
                .mapToObj(i -> numbers(output, "spi-" + i))
                .toList();
    }

    private static String run(Path vcd, List<String> decoders, String annotations)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("sigrok-cli", "-I", "vcd:compress=4", "-i", vcd.toString()));
        decoders.forEach(decoder -> command.addAll(List.of("-P", decoder)));
        command.addAll(List.of("-A", annotations));
        Process process;
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            return abort("sigrok-cli is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertWithMessage(output).that(process.waitFor()).isEqualTo(0);
        return output;
    }

    private static List<Integer> numbers(String output, String decoder) {
        return output.lines()
                .filter(line -> line.startsWith(decoder + ":"))
                .map(line -> Integer.parseInt(line.substring(line.lastIndexOf(' ') + 1), 16))
                .toList();
    }
}
