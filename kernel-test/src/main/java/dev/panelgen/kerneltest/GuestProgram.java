package dev.panelgen.kerneltest;

import dev.panelgen.bus.InputPin.Edge;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.bus.Strobe;
import dev.panelgen.examples.drivers.WF24LTYAJDNN0;
import dev.panelgen.examples.drivers.WF43HSIAEDNGB;
import dev.panelgen.linux.GpioChip;
import dev.panelgen.linux.LinuxFramebuffer;
import dev.panelgen.linux.LinuxI2c;
import dev.panelgen.linux.LinuxSpi;
import dev.panelgen.linux.ParallelLines;
import dev.panelgen.units.Frequency;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Uses each kind of device as an application would. */
final class GuestProgram {
    static final int DC = 25;
    static final int RESET = 24;
    static final int INPUT = 7;

    private static final Frequency CLOCK = Frequency.ofMegahertz(1);
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    private GuestProgram() {}

    public static void main(String[] args) throws IOException, RunnerException {
        // First, because the flash on this chip select would take a display's bytes for commands.
        flash();
        display();
        harness();
        sensor();
        pins();
        parallelBus();
        framebuffer();
    }

    /** Returns a colour that differs from its neighbours', so that a lost or repeated transfer shows. */
    static int colourOf(int pixel) {
        return pixel * 0x9E3779 & 0xFFFFFF;
    }

    private static void flash() throws IOException {
        section("flash");
        try (var spi = LinuxSpi.open(0, 0)) {
            ByteBuffer id = ByteBuffer.allocate(3);
            spi.writeThenRead(ByteBuffer.wrap(new byte[] {(byte) 0x9F}), id, CLOCK, SpiLanes.SINGLE);
            report("flash.id", () -> HEX.formatHex(id.array()));
            report("spi.limit", spi::maxTransferBytes);
            report("spi.dual", () -> spi.supports(SpiLanes.DUAL));
            report("spi.largest", () -> {
                ByteBuffer reply = ByteBuffer.allocateDirect(spi.maxTransferBytes() - 4);
                spi.writeThenRead(ByteBuffer.wrap(new byte[] {3, 0, 0, 0}), reply, CLOCK, SpiLanes.SINGLE);
                return reply.position() + " bytes, the last " + HEX.toHexDigits(reply.get(reply.limit() - 1));
            });
        }
        report("spi.shared", () -> LinuxSpi.open(0, 0, LinuxSpi.Option.SHARED_DATA_LINE));
        report("spi.absent", () -> LinuxSpi.open(3, 0));
    }

    private static void display() throws IOException {
        section("init");
        try (var spi = LinuxSpi.open(0, 0);
                var gpio = GpioChip.open(0);
                var dc = gpio.output(DC, false);
                var reset = gpio.output(RESET, true);
                var display = WF24LTYAJDNN0.spi4Wire(spi, dc, reset).open()) {
            section("frame");
            display.draw(
                    IntStream.range(0, 240 * 320).map(GuestProgram::colourOf).toArray());
            section("close");
        }
    }

    /** Runs a generated benchmark briefly, on the devices. */
    private static void harness() throws IOException, RunnerException {
        section("harness");
        RunResult result = new Runner(new OptionsBuilder()
                        .include("WF24LTYAJDNN0Benchmark.smallRegion")
                        .param("wiring", "spi-4wire/RGB565")
                        .param(
                                "device",
                                "spi:/dev/spidev0.0+dc:/dev/gpiochip0:" + DC + "+reset:/dev/gpiochip0:" + RESET)
                        .forks(0)
                        .warmupIterations(0)
                        .measurementIterations(1)
                        .measurementTime(TimeValue.milliseconds(50))
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .runSingle();
        report(
                "harness.operations",
                () -> result.getBenchmarkResults()
                        .iterator()
                        .next()
                        .getMetadata()
                        .getMeasurementOps());
    }

    private static void sensor() throws IOException {
        section("sensor");
        try (var i2c = LinuxI2c.open(0)) {
            report("i2c.clock", () -> i2c.fixedClock().orElseThrow());
            report("i2c.limit", () -> register(i2c, 0x48, 3));
            i2c.write(0x48, ByteBuffer.wrap(new byte[] {2, 0x12, 0x30}));
            report("i2c.written", () -> register(i2c, 0x48, 2));
            section("absent");
            report("i2c.absent", () -> register(i2c, 0x38, 0));
            report("i2c.owned", () -> register(i2c, 0x50, 0));
        }
    }

    private static String register(LinuxI2c i2c, int address, int number) {
        byte[] value = new byte[2];
        i2c.writeThenRead(address, ByteBuffer.wrap(new byte[] {(byte) number}), ByteBuffer.wrap(value));
        return HEX.formatHex(value);
    }

    private static void pins() throws IOException {
        section("pins");
        report("gpio.pi", GpioChip::raspberryPi);
        try (var gpio = GpioChip.withLabel("20a4000.gpio")) {
            report("gpio.chipSelect", () -> gpio.output(19, true));
        }
        try (var gpio = GpioChip.open(0)) {
            var pin = gpio.input(INPUT, GpioChip.Bias.PULL_UP);
            report("gpio.busy", () -> gpio.output(INPUT, false));
            report("gpio.quiet", () -> pin.awaitEdge(Edge.RISING, Duration.ofMillis(50)));
            System.out.println("@raise");
            report("gpio.rose", () -> pin.awaitEdge(Edge.RISING, Duration.ofMinutes(1)) + " " + pin.isHigh());
            System.out.println("@lower");
            report("gpio.fell", () -> pin.awaitEdge(Edge.FALLING, Duration.ofMinutes(1)) + " " + pin.isHigh());
            pin.drive(true);
            report("gpio.driven", pin::isHigh);
            pin.release();
            report("gpio.released", pin::isHigh);
            pin.close();
            report("gpio.closed", pin::isHigh);
            report("gpio.again", () -> gpio.output(INPUT, false));
        }
    }

    private static void parallelBus() throws IOException {
        var strobe = new Strobe(Duration.ofNanos(50), Duration.ofNanos(50));
        var lines = ParallelLines.of(20, 21, 8, 9, 10, 11, 12, 13, 14, 15)
                .withCs(22)
                .withRd(23);
        section("parallel");
        try (var gpio = GpioChip.open(0)) {
            var bus = gpio.parallelBus(lines);
            bus.writeCommand(0x2A, strobe);
            bus.writeData(new int[] {0x00, 0xA5, 0xEF}, 3, strobe);
            System.out.println("@present");
            try (var ready = gpio.input(INPUT)) {
                // The host raises this line last. The edge may have come before the request.
                while (!ready.isHigh()) {
                    ready.awaitEdge(Edge.RISING, Duration.ofMillis(100));
                }
            }
            int[] words = new int[2];
            bus.read(0x0A, strobe, words, 2, strobe);
            report("parallel.read", () -> Arrays.toString(words));
            bus.writeCommand(0x29, strobe);
        }
        section("end");
    }

    private static void framebuffer() {
        report("fb.pixels", () -> {
            try (var framebuffer = LinuxFramebuffer.open(0);
                    var display = WF43HSIAEDNGB.rgbWithoutPins(framebuffer).open()) {
                report("fb.stride", framebuffer::stride);
                report("fb.mode", framebuffer::videoMode);
                display.fill(479, 271, 1, 1, 0x123456);
                // Through read(2), not the mapping.
                int last = 271 * 512 * 4 + 479 * 4;
                return HEX.formatHex(Files.readAllBytes(Path.of("/dev/fb0")), last - 4, last + 4);
            }
        });
    }

    private static void section(String name) throws IOException {
        Files.writeString(Path.of("/sys/kernel/tracing/trace_marker"), "section " + name);
    }

    private static void report(String key, Callable<Object> observation) {
        String seen;
        try {
            seen = String.valueOf(observation.call());
        } catch (Exception e) {
            seen = e.getClass().getSimpleName() + ": " + e.getMessage();
        }
        System.out.println("@result " + key + "=" + seen.replace('\n', ' '));
    }
}
