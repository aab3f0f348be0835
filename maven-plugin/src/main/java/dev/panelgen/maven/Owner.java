package dev.panelgen.maven;

import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.ModuleSpec;
import java.io.File;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;

/**
 * Whose files a run writes. Runs with the same settings are one owner: a check and its generate, or an execution and
 * the same goal on the command line.
 *
 * @param name names the owner's list of files
 * @param rivals the names of the project's executions that have other settings
 * @param drivers the files by which the owner knows its list under an earlier name; none if it inherits no list
 */
record Owner(String name, Set<String> rivals, Set<String> drivers) {
    private static final String COMMAND_LINE = "module-";

    static Owner of(SourcesMojo mojo, List<ModuleSpec> modules) {
        if (mojo.isFromCommandLine() && mojo.module != null) {
            // Asking for one module and then for another must not remove the first.
            return new Owner(fileName(COMMAND_LINE + new File(mojo.module).getName()), Set.of(), Set.of());
        }
        Plugin plugin = mojo.pluginInPom();
        String id = mojo.execution.getExecutionId();
        PluginExecution own = plugin.getExecutionsAsMap().get(id);
        Object settings = own == null ? plugin.getConfiguration() : own.getConfiguration();
        List<PluginExecution> executions =
                plugin.getExecutions().stream().filter(Owner::ownsSources).toList();
        return new Owner(
                fileName(executions.stream()
                        .filter(other -> Objects.equals(other.getConfiguration(), settings))
                        .map(PluginExecution::getId)
                        .findFirst()
                        .orElse(id)),
                executions.stream()
                        .filter(other -> !Objects.equals(other.getConfiguration(), settings))
                        .map(other -> fileName(other.getId()))
                        .collect(Collectors.toSet()),
                modules.stream()
                        .map(module ->
                                mojo.packageName.replace('.', '/') + "/" + JavaNames.part(module.name()) + ".java")
                        .collect(Collectors.toSet()));
    }

    /** The owner of the same run's harnesses. It inherits no list, which would make orphans of the drivers in it. */
    Owner ofBenchmarks() {
        return new Owner(name + ".benchmarks", Set.of(), Set.of());
    }

    static boolean ownsSources(PluginExecution execution) {
        return execution.getGoals().contains("generate") || execution.getGoals().contains("check");
    }

    /** Whether a list under another name is this owner's, as it is after an execution was renamed. */
    boolean inherits(String listName, Set<String> paths) {
        return !rivals.contains(listName) && paths.stream().anyMatch(drivers::contains);
    }

    private static String fileName(String name) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8).replace("*", "%2A");
    }
}
