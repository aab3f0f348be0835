package dev.panelgen.maven;

import dev.panelgen.failure.Failure;
import dev.panelgen.failure.GenerationException;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** What all goals share: they run with or without a project, and fail with a message, not a stack trace. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class PanelgenMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    MojoExecution execution;

    /** Skips the goal. */
    @Parameter(property = "panelgen.skip", defaultValue = "false")
    boolean skip;

    abstract void run() throws GenerationException, IOException;

    /** Whether a call from the command line is about one thing, and so is not repeated for each project of a build. */
    abstract boolean runsOnce();

    /** Whatever must happen even when the goal is skipped. */
    void prepare() {}

    @Override
    public final void execute() throws MojoFailureException {
        if (isFromCommandLine() && runsOnce() && !project.equals(session.getTopLevelProject())) {
            return;
        }
        try {
            prepare();
            if (skip) {
                getLog().info("Skipped");
            } else {
                run();
            }
        } catch (GenerationException e) {
            throw new MojoFailureException(e.getMessage(), e);
        } catch (InvalidPathException e) {
            throw new MojoFailureException(Failure.FILE_ACCESS.message(describe(e)), e);
        } catch (IOException e) {
            throw new MojoFailureException(Failure.FILE_ACCESS.message(e.getMessage() + reason(e)), e);
        }
    }

    private static String describe(InvalidPathException e) {
        String problem = "Java cannot name a file. " + e.getMessage() + ".";
        return e.getInput().chars().allMatch(letter -> letter < 0x80)
                ? problem
                : problem + " Run Maven in a locale that can spell it, as with LC_ALL=C.UTF-8, or use a name in ASCII.";
    }

    /** These exceptions say only which file. */
    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return ": permission denied";
        }
        if (e instanceof FileAlreadyExistsException) {
            return ": a file stands where a folder is needed";
        }
        return e instanceof NoSuchFileException ? ": no such file or folder" : "";
    }

    final boolean isFromCommandLine() {
        return execution.getSource() == MojoExecution.Source.CLI;
    }

    /** This plugin's entry in the POM; an empty one if there is none. */
    final Plugin pluginInPom() {
        Plugin plugin = project.getPlugin(execution.getPlugin().getKey());
        return plugin == null ? new Plugin() : plugin;
    }

    final boolean hasProject() {
        return project.getFile() != null;
    }

    /** The project's folder, or with no project the working directory. */
    final Path baseDirectory() {
        return hasProject() ? project.getBasedir().toPath() : Path.of(session.getExecutionRootDirectory());
    }

    final Path buildDirectory() {
        return baseDirectory().resolve(hasProject() ? project.getBuild().getDirectory() : "target");
    }

    final Path resolve(File file) {
        return baseDirectory().resolve(file.toPath()).normalize();
    }

    /** The folder that the user gives to a goal which writes no sources. */
    final Optional<Path> chosenFolder(@Nullable File outputDirectory) {
        if (outputDirectory != null && isSourceFolder(outputDirectory)) {
            // Maven lets the POM win over the command line, but there the POM spoke to another goal.
            return Optional.ofNullable(session.getUserProperties().getProperty("panelgen.outputDirectory"))
                    .map(asked -> resolve(new File(asked)));
        }
        return Optional.ofNullable(outputDirectory).map(this::resolve);
    }

    /** Whether the folder is the one that the plugin's common settings give to the drivers. */
    private boolean isSourceFolder(File folder) {
        Plugin plugin = pluginInPom();
        Xpp3Dom common =
                plugin.getConfiguration() instanceof Xpp3Dom settings ? settings.getChild("outputDirectory") : null;
        return common != null
                && common.getValue() != null
                && resolve(new File(common.getValue())).equals(resolve(folder))
                && plugin.getExecutions().stream().anyMatch(Owner::ownsSources);
    }

    /** Prints a result past the log, whose prefixes would hide a position from editors and which -q silences. */
    @SuppressWarnings("SystemOut")
    static void print(String text) {
        System.out.println(text.stripTrailing());
    }
}
