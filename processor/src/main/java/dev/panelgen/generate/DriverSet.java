package dev.panelgen.generate;

import dev.panelgen.emit.ControllerFiles;
import dev.panelgen.emit.DriverOptions;
import dev.panelgen.emit.Drivers;
import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.emit.benchmark.BenchmarkEmitter;
import dev.panelgen.failure.Failure;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.timing.Checkers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.SourceVersion;

/** The files of several drivers that share one source tree. A file that two of them need is in it once. */
public final class DriverSet {
    /** Keyed by the path in lower case, because many file systems do not tell cases apart. */
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    private final ControllerFiles controllerFiles = new ControllerFiles();

    /** Starts with no files. */
    public DriverSet() {}

    /** {@return the new files of a driver that waives nothing} */
    public List<GeneratedFile> add(ModuleSpec module, String packageName, String spiClock) throws GenerationException {
        return add(module, packageName, spiClock, "");
    }

    /**
     * Adds a module's driver, whole or not at all.
     *
     * @param module a checked module
     * @param packageName the package of its classes; empty for the unnamed one
     * @param spiClock the default SPI clock as the user wrote it; empty for the fastest allowed
     * @param waive a waiver of its limit as the user wrote it; empty for none
     * @return the files that were not in the set before
     * @throws GenerationException if an option is wrong, or a file would replace a different one
     */
    public List<GeneratedFile> add(ModuleSpec module, String packageName, String spiClock, String waive)
            throws GenerationException {
        if (!packageName.isEmpty()) {
            requirePackage(packageName);
        }
        DriverOptions options = TimingOptions.checked(Checkers.of(module), packageName, spiClock, waive);
        String origin = module.name() + " (" + module.datasheet().part().position()
                + options.spiClock().map(clock -> ", spiClock " + clock).orElse("") + ")";
        return add(Drivers.emit(module, options, controllerFiles), origin);
    }

    /**
     * Adds a module's JMH harness.
     *
     * @param module a checked module
     * @param packageName the package of its driver; JMH does not take the unnamed one
     * @throws GenerationException if that is no package, or the file would replace a different one
     */
    public void addBenchmark(ModuleSpec module, String packageName) throws GenerationException {
        requirePackage(packageName);
        add(List.of(BenchmarkEmitter.emit(module, packageName)), "the benchmarks of " + module.name());
    }

    /**
     * Adds files, all or none.
     *
     * @param files the files
     * @param origin what they were made from, for a message about a clash
     * @return those that were not in the set before
     * @throws GenerationException if one would replace a different one
     */
    public List<GeneratedFile> add(List<GeneratedFile> files, String origin) throws GenerationException {
        Map<String, Entry> added = new LinkedHashMap<>();
        for (GeneratedFile file : files) {
            String key = file.path().toLowerCase(Locale.ROOT);
            Entry earlier = entries.getOrDefault(key, added.get(key));
            if (earlier == null) {
                added.put(key, new Entry(file, origin));
            } else if (!earlier.file().equals(file)) {
                throw clash(earlier, new Entry(file, origin));
            }
        }
        entries.putAll(added);
        return filesOf(added);
    }

    /** {@return all files, in the order in which they came} */
    public List<GeneratedFile> files() {
        return filesOf(entries);
    }

    private static void requirePackage(String name) throws GenerationException {
        if (!SourceVersion.isName(name, SourceVersion.RELEASE_17)) {
            throw new GenerationException(
                    Failure.PACKAGE_NAME,
                    "'" + name + "' is not a Java package. Use a name such as com.example.display.");
        }
    }

    private static List<GeneratedFile> filesOf(Map<String, Entry> entries) {
        return entries.values().stream().map(Entry::file).toList();
    }

    private static GenerationException clash(Entry first, Entry second) {
        String path = first.file().path();
        String other = second.file().path();
        return new GenerationException(
                Failure.FILE_CLASH,
                first.origin() + " and " + second.origin() + " give "
                        + (path.equals(other)
                                ? "two different files named " + path
                                : path + " and " + other + ", which differ only by case")
                        + ". Rename one of the parts, or generate them into different packages.");
    }

    private record Entry(GeneratedFile file, String origin) {}
}
