package dev.panelgen.maven;

import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.emit.html.ModulePage;
import dev.panelgen.failure.Failure;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.ModuleSpec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Writes <code>PART.html</code>, a self-contained reference page, for <code>module</code>; without it for each of the
 * project's modules, or where there are no specs for the whole catalogue.
 */
@Mojo(name = "docs", requiresProject = false, threadSafe = true)
public final class DocsMojo extends ReportMojo {
    @Override
    void run() throws GenerationException, IOException {
        Map<String, ModuleSpec> owners = new HashMap<>();
        Map<Path, String> pages = new LinkedHashMap<>();
        for (ModuleSpec spec : chosenSpecsOrCatalogue().modules(PanelgenMojo::print)) {
            GeneratedFile page = ModulePage.of(spec);
            Path path = reportFolder(JavaNames.part(spec.name())).resolve(page.path());
            // Some file systems ignore case.
            ModuleSpec other = owners.put(path.toString().toLowerCase(Locale.ROOT), spec);
            if (other != null) {
                throw new GenerationException(
                        Failure.FILE_CLASH,
                        "the modules at " + other.datasheet().part().position() + " and "
                                + spec.datasheet().part().position() + " would both have the page " + path
                                + ". Rename one of them.");
            }
            pages.put(path, page.content());
        }
        for (Map.Entry<Path, String> page : pages.entrySet()) {
            OutputFile.write(page.getKey(), page.getValue());
            print(page.getKey().toString());
        }
    }
}
