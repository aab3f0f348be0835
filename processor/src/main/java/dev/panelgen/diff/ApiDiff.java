package dev.panelgen.diff;

import dev.panelgen.diff.Signatures.Signature;
import dev.panelgen.emit.DriverOptions;
import dev.panelgen.emit.Drivers;
import dev.panelgen.failure.Failure;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.ModuleSpec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** Compares the Java that two modules generate, as its callers see it. */
final class ApiDiff {
    private static final String HARMLESS = "not breaking";

    private ApiDiff() {}

    static List<Change> compare(ModuleSpec from, ModuleSpec to) throws GenerationException, IOException {
        List<Signature> old = signatures(from);
        List<Signature> now = signatures(to);
        List<Change> changes = new ArrayList<>();
        String oldName = JavaNames.part(from.name());
        String newName = JavaNames.part(to.name());
        if (!oldName.equals(newName)) {
            changes.add(new Change(Topic.API, "driver and checker", oldName, newName, Change.BREAKING + ": renamed"));
            old = renamed(old, oldName, newName);
        }
        Map<String, List<Signature>> before = byPath(old);
        Map<String, List<Signature>> after = byPath(now);
        Stream.concat(now.stream(), old.stream())
                // A type that comes or goes stands for its members.
                .filter(it -> it.owner().isEmpty() || (before.containsKey(it.owner()) && after.containsKey(it.owner())))
                .map(Signature::path)
                .distinct()
                .forEach(path -> changes.addAll(
                        overloads(path, before.getOrDefault(path, List.of()), after.getOrDefault(path, List.of()))));
        return changes;
    }

    private static List<Signature> signatures(ModuleSpec module) throws GenerationException, IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new GenerationException(
                    Failure.NO_COMPILER, "comparing Java needs a compiler, and this is a JRE. Set JAVA_HOME to a JDK.");
        }
        return Signatures.of(Drivers.emit(module, new DriverOptions("drivers", Optional.empty())), compiler);
    }

    private static Map<String, List<Signature>> byPath(List<Signature> signatures) {
        return signatures.stream()
                .collect(Collectors.groupingBy(Signature::path, LinkedHashMap::new, Collectors.toList()));
    }

    private static List<Signature> renamed(List<Signature> signatures, String oldName, String newName) {
        Pattern name = Pattern.compile("(?<![\\w.])" + Pattern.quote(oldName) + "(?=(Timing)?\\b)");
        UnaryOperator<String> rename = text -> name.matcher(text).replaceAll(Matcher.quoteReplacement(newName));
        return signatures.stream()
                .map(it -> new Signature(
                        rename.apply(it.owner()),
                        it.owner().isEmpty() ? rename.apply(it.name()) : it.name(),
                        rename.apply(it.shape()),
                        it.parameters(),
                        rename.apply(it.shown())))
                .toList();
    }

    private static List<Change> overloads(String path, List<Signature> before, List<Signature> after) {
        List<Change> changes = new ArrayList<>();
        List<Signature> gone = new ArrayList<>();
        List<Signature> fresh = new ArrayList<>(after);
        for (Signature old : before) {
            Optional<Signature> kept = fresh.stream()
                    .filter(now -> now.shape().equals(old.shape()))
                    .findFirst();
            kept.ifPresentOrElse(fresh::remove, () -> gone.add(old));
            kept.filter(now -> !now.parameters().equals(old.parameters()))
                    .ifPresent(
                            now -> changes.add(new Change(Topic.API, path, old.shown(), now.shown(), names(old, now))));
        }
        for (Signature old : gone) {
            String successor =
                    gone.size() == 1 && fresh.size() == 1 ? fresh.remove(0).shown() : "";
            changes.add(new Change(Topic.API, path, old.shown(), successor, Change.BREAKING));
        }
        fresh.forEach(now -> changes.add(new Change(Topic.API, path, "", now.shown(), HARMLESS)));
        return changes;
    }

    /** Parameters of one type that change places still compile, and then mean something else. */
    private static String names(Signature old, Signature now) {
        boolean moved = IntStream.range(0, old.parameters().size()).anyMatch(i -> {
            int place = now.parameters().indexOf(old.parameters().get(i));
            return place >= 0 && place != i;
        });
        return moved ? Change.BREAKING + ": parameters change places" : HARMLESS;
    }
}
