package dev.panelgen.examples.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.Main;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;

/** The main class of benchmarks.jar. */
public final class Benchmarks {
    private Benchmarks() {}

    /**
     * Runs JMH with its usual arguments, and with its allocation profiler unless they name another. After a first
     * argument {@code summary}, it runs what the targets need and prints them as Markdown.
     */
    public static void main(String[] args) throws IOException, RunnerException {
        List<String> arguments = new ArrayList<>(List.of(args));
        if (args.length == 0 || !args[0].equals("summary")) {
            if (arguments.stream().noneMatch(argument -> argument.matches("--?prof(=.*)?"))) {
                arguments.addAll(0, List.of("-prof", "gc"));
            }
            Main.main(arguments.toArray(String[]::new));
            return;
        }
        try {
            String[] options = arguments.subList(1, args.length).toArray(String[]::new);
            System.out.print(Summary.run(new CommandLineOptions(options), System.err));
        } catch (CommandLineOptionException e) {
            System.err.println("summary takes JMH's options, which -h lists: " + e.getMessage());
            System.exit(1);
        }
    }
}
