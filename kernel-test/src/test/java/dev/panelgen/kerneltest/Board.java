package dev.panelgen.kerneltest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** An emulated i.MX6 board with no network, a flash chip on SPI and a TMP105 on I2C. */
final class Board implements AutoCloseable {
    private static final Duration LIMIT = Duration.ofMinutes(15);

    private final Path console;
    private final Path log;
    private final Process qemu;
    private final Thread onExit;
    private final long started = System.nanoTime();

    Board(GuestImage image, Path work) throws IOException {
        console = Files.writeString(work.resolve("console.txt"), "");
        log = work.resolve("qemu.log");
        ProcessBuilder builder = new ProcessBuilder("qemu-system-arm");
        List<String> command = builder.command();
        command.addAll(
                List.of("-M sabrelite -accel tcg -smp 1 -m 1G -nic none -display none -monitor none".split(" ")));
        command.addAll(List.of("-device", "tmp105,bus=i2c-bus.0,address=0x48", "-qtest", "stdio"));
        command.addAll(
                List.of("-serial", "null", "-serial", "file:" + console, "-append", "console=ttymxc1 quiet mem=960M"));
        command.addAll(List.of(
                "-kernel", image.kernel().toString(), "-dtb", image.deviceTree().toString()));
        command.addAll(List.of("-initrd", image.initrd().toString()));
        qemu = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        // QEMU outlives its guest, and would outlive an aborted build.
        onExit = new Thread(qemu::destroyForcibly);
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    /** Waits until the guest has printed that line or its last one, and returns all that it has printed. */
    List<String> await(String line) throws IOException, InterruptedException {
        while (true) {
            String text = Files.readString(console, ISO_8859_1);
            List<String> lines = text.lines().toList();
            if (lines.contains(line) || lines.contains("@end")) {
                return lines;
            }
            if (!qemu.isAlive() || text.contains("Kernel panic") || System.nanoTime() - started > LIMIT.toNanos()) {
                throw new IOException("The guest died, or did not print " + line + " within " + LIMIT.toMinutes()
                        + " minutes.\n" + Files.readString(log) + text);
            }
            Thread.sleep(200);
        }
    }

    /** Drives a pin of the first GPIO chip from outside, through QEMU's test protocol. */
    void drive(int line, boolean high) throws IOException {
        Writer commands = qemu.outputWriter();
        commands.write("set_irq_in /machine/soc/gpio1 unnamed-gpio-in " + line + (high ? " 1\n" : " 0\n"));
        commands.flush();
    }

    @Override
    public void close() {
        qemu.destroyForcibly().onExit().join();
        Runtime.getRuntime().removeShutdownHook(onExit);
    }
}
