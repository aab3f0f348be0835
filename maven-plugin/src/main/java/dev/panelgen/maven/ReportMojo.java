package dev.panelgen.maven;

import java.io.File;
import java.nio.file.Path;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** A goal that writes files about a module which are not sources. */
abstract class ReportMojo extends SpecMojo {
    /** Where the files go. The default is <code>target/panelgen/PART</code>. */
    @Parameter(property = "panelgen.outputDirectory")
    @Nullable
    File outputDirectory;

    final Path reportFolder(String part) {
        File chosen = outputDirectory;
        if (chosen != null && isSourceFolder(chosen)) {
            // Maven lets the POM win over the command line, but there the POM spoke to another goal.
            String asked = session.getUserProperties().getProperty("panelgen.outputDirectory");
            chosen = asked == null ? null : new File(asked);
        }
        return chosen == null ? buildDirectory().resolve("panelgen").resolve(part) : resolve(chosen);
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
}
