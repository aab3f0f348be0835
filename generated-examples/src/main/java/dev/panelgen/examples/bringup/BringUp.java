package dev.panelgen.examples.bringup;

import dev.panelgen.bus.BusException;
import dev.panelgen.display.DisplayException;
import dev.panelgen.simulator.ProtocolViolation;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import javax.imageio.ImageIO;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command that draws a test card on a newly wired module, and prints its touches. */
public final class BringUp {
    private static final int DONE = 0;
    private static final int FAILED = 1;
    private static final int MISUSED = 2;
    private static final Duration VIRTUAL_TIME = Duration.ofSeconds(1);
    private static final int SECONDS_TO_CLOSE = 10;

    private BringUp() {}

    /**
     * Runs the command, and exits with 0, with 1 after a failure, or with 2 after a wrong command line.
     *
     * @param args what {@code --help} lists
     */
    public static void main(String[] args) {
        // ImageIO's file cache adds a shutdown hook, which is refused once Ctrl-C has been pressed.
        ImageIO.setUseCache(false);
        var stopped = new AtomicBoolean();
        var status = new CompletableFuture<Integer>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            stopped.set(true);
            // Ctrl-C is the usual way to end, so the status is the run's own once it has darkened the module.
            Runtime.getRuntime()
                    .halt(status.completeOnTimeout(FAILED, SECONDS_TO_CLOSE, TimeUnit.SECONDS)
                            .join());
        }));
        Charset charset = Charset.defaultCharset();
        try {
            status.complete(run(
                    args,
                    stopped::get,
                    new PrintWriter(System.out, true, charset),
                    new PrintWriter(System.err, true, charset)));
        } finally {
            status.complete(FAILED);
        }
        System.exit(status.join());
    }

    static int run(String[] args, BooleanSupplier stopped, PrintWriter out, PrintWriter err) {
        var options = new Options();
        CommandLine parser = options.parser();
        Setup setup;
        try {
            ParseResult given = parser.parseArgs(args);
            if (options.help) {
                parser.usage(out, CommandLine.Help.Ansi.OFF);
                return DONE;
            }
            setup = Setup.of(options, given);
        } catch (ParameterException | IllegalArgumentException e) {
            String words = String.valueOf(e.getMessage());
            err.println("bring-up: " + words.replace("positional parameter at index 0 (MODULE)", "MODULE") + ".");
            if (!(e instanceof UnmatchedArgumentException unknown && unknown.printSuggestions(err))) {
                err.println("--help lists the modules and the options.");
            }
            return MISUSED;
        }
        try {
            if (options.virtual) {
                runVirtual(setup, options, stopped, out);
            } else {
                runReal(setup, options, stopped, out);
            }
            return DONE;
        } catch (BusException
                | DisplayException
                | IllegalArgumentException
                | UncheckedIOException
                | ProtocolViolation e) {
            // A driver's advice to waive a limit is for Java code, and this command has no such option.
            err.println("bring-up: " + String.valueOf(e.getMessage()).replaceFirst(" To run it anyway, .*", ""));
            if (!options.virtual) {
                err.println("--help lists the devices and pins. --virtual runs without hardware.");
            }
            return FAILED;
        }
    }

    private static void runReal(Setup setup, Options options, BooleanSupplier stopped, PrintWriter out) {
        try (var board = new LinuxBoard(setup, options)) {
            new CardShow(new Drivers(setup, board), Optional.ofNullable(options.time), stopped, out)
                    .run(() -> {}, () -> {});
        }
        out.println("Closed " + setup.part() + ".");
    }

    private static void runVirtual(Setup setup, Options options, BooleanSupplier stopped, PrintWriter out) {
        Path picture = Objects.requireNonNullElse(options.picture, Path.of(setup.part() + ".png"))
                .toAbsolutePath();
        Duration time = Objects.requireNonNullElse(options.time, VIRTUAL_TIME);
        try (var board = new VirtualBoard(setup)) {
            new CardShow(new Drivers(setup, board), Optional.of(time), stopped, out)
                    .run(board::planStroke, () -> save(board, picture));
        }
        out.println("The virtual module's screen is in " + picture);
    }

    private static void save(VirtualBoard board, Path picture) {
        try {
            board.saveScreen(picture);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "the picture was not saved: " + e.getMessage() + ". Name another file with --picture.", e);
        }
    }
}
