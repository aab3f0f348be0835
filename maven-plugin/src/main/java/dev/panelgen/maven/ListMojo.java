package dev.panelgen.maven;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.Catalogue;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.model.Part;
import java.util.stream.Collectors;
import org.apache.maven.plugins.annotations.Mojo;

/** Prints the catalogue: the modules that can be named without a spec of one's own, and the controllers. */
@Mojo(name = "list", requiresProject = false, threadSafe = true)
public final class ListMojo extends PanelgenMojo {
    @Override
    boolean runsOnce() {
        return true;
    }

    @Override
    void run() throws GenerationException {
        Specs specs = new Specs(baseDirectory());
        Catalogue.modules().forEach(specs::addNamed);
        StringBuilder text = new StringBuilder("Modules\n");
        for (ModuleSpec module : specs.modules(getLog()::debug)) {
            Part part = module.datasheet().part();
            String interfaces =
                    module.interfaces().stream().map(HostInterface::toString).collect(Collectors.joining(", "));
            text.append("  %-18s %-9s %s\n"
                    .formatted(part.name(), module.datasheet().size(), interfaces));
            String about = (part.vendor() + " " + part.description()).strip();
            if (!about.isEmpty()) {
                text.append(" ".repeat(21))
                        .append(about.replaceAll("\\s+", " "))
                        .append('\n');
            }
        }
        text.append("Controllers\n");
        Catalogue.controllers().forEach(name -> text.append("  ").append(name).append('\n'));
        print(text.toString());
    }
}
