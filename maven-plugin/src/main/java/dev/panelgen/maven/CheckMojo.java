package dev.panelgen.maven;

import dev.panelgen.failure.Failure;
import dev.panelgen.failure.GenerationException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Fails, with a diff, where committed output is not what <code>generate</code> would write. Adds that output to the
 * project's sources, so a project that commits its drivers binds this goal instead of <code>generate</code>.
 */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VALIDATE, requiresProject = false, threadSafe = true)
public final class CheckMojo extends DriversMojo {
    /** Writes the new output instead of failing. */
    @Parameter(property = "panelgen.accept", defaultValue = "false")
    boolean accept;

    @Override
    void settle(OutputFolder folder, List<Change> changes) throws GenerationException, IOException {
        if (accept) {
            write(folder, changes);
        } else if (changes.isEmpty()) {
            getLog().info("Up to date: " + sourceRoot());
        } else {
            changes.forEach(change -> print(change.describe()));
            throw new GenerationException(
                    Failure.STALE_OUTPUT,
                    Words.count(changes.size(), "stale file") + " in " + sourceRoot()
                            + ", shown above. To accept the new output, run: " + acceptingCommand());
        }
    }

    /** The user's own command again, since only that is known to reach this execution with these settings. */
    private String acceptingCommand() {
        List<String> words = new ArrayList<>(List.of("mvn"));
        words.addAll(session.getGoals());
        if (!session.getRequest().getActiveProfiles().isEmpty()) {
            words.add("-P" + String.join(",", session.getRequest().getActiveProfiles()));
        }
        if (!session.getRequest().getSelectedProjects().isEmpty()) {
            words.add("-pl " + String.join(",", session.getRequest().getSelectedProjects()));
            if (session.getRequest().getMakeBehavior() != null) {
                words.add("-am");
            }
        }
        for (String name : new TreeSet<>(session.getUserProperties().stringPropertyNames())) {
            if ((name.startsWith("panelgen.") && !name.equals("panelgen.accept")) || name.equals("skipTests")) {
                String setting = "-D" + name + "=" + session.getUserProperties().getProperty(name);
                words.add(setting.contains(" ") ? '"' + setting + '"' : setting);
            }
        }
        words.add("-Dpanelgen.accept");
        return String.join(" ", words);
    }
}
