package dev.panelgen.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.panelgen.spec.JavaNames;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.sonatype.plexus.build.incremental.BuildContext;

/**
 * Has the annotation processor run again when only a YAML file changed. Maven compiles only after a change to a Java
 * source, so this goal keeps one whose text is a digest of the YAML files among the resources.
 */
@Mojo(name = "track-specs", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class TrackSpecsMojo extends PanelgenMojo {
    /** A further folder to track: the one that the processor gets as <code>-Apanelgen.specDirectory</code>. */
    @Parameter(property = "panelgen.specDirectory", defaultValue = "src/main/panelgen")
    File specDirectory;

    @Inject
    BuildContext buildContext;

    @Override
    boolean runsOnce() {
        return false;
    }

    @Override
    void run() throws IOException {
        // A package of the project's own, since two named modules cannot hold the same one.
        String packageName =
                "panelgen.tracked." + JavaNames.member(project.getGroupId() + " " + project.getArtifactId());
        Path root = buildDirectory().resolve("generated-sources/panelgen-tracked");
        Path file = root.resolve(packageName.replace('.', '/')).resolve("SpecDigest.java");
        String source = """
                // %s. A change to a spec changes this file, so that the compiler runs again.
                // %s
                package %s;

                final class SpecDigest {
                    private SpecDigest() {}
                }
                """.formatted(OutputFolder.MARK, digest(), packageName);
        if (OutputFile.write(file, source)) {
            buildContext.refresh(file.toFile());
        }
        project.addCompileSourceRoot(root.toString());
    }

    private UUID digest() throws IOException {
        List<Path> folders = new ArrayList<>(List.of(resolve(specDirectory)));
        project.getResources().forEach(resource -> folders.add(resolve(new File(resource.getDirectory()))));
        StringBuilder digests = new StringBuilder();
        for (Path folder : folders) {
            for (Path file : Files.isDirectory(folder) ? Specs.filesIn(folder) : List.<Path>of()) {
                if (!file.startsWith(buildDirectory())) {
                    digests.append(folder.relativize(file)).append(UUID.nameUUIDFromBytes(Files.readAllBytes(file)));
                }
            }
        }
        return UUID.nameUUIDFromBytes(digests.toString().getBytes(UTF_8));
    }
}
