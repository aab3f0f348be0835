package dev.panelgen.maven;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.failure.GenerationException;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal about one module on one of its interfaces. */
abstract class WiredMojo extends ReportMojo {
    /** How the module is wired, such as <code>spi-4wire</code>. The default is the module's first interface. */
    @Parameter(name = "interface", property = "panelgen.interface")
    @Nullable
    String hostInterface;

    /** The SPI clock for writing, such as <code>8 MHz</code>. The default is the fastest allowed. */
    @Parameter(property = "panelgen.spiClock")
    String spiClock = "";

    /** A limit that may be broken, and why: <code>twc: works on our boards</code>. */
    @Parameter(property = "panelgen.waive")
    String waive = "";

    /** Lets Maven set the parameter whose name no field can have. */
    public void setInterface(String name) {
        hostInterface = name;
    }

    /** The interface that the user names, which must be one of the module's. */
    final Optional<HostInterface> namedInterface(String part, List<HostInterface> choices) throws GenerationException {
        return hostInterface == null
                ? Optional.empty()
                : Optional.of(
                        Words.choose("the interface of " + part, hostInterface, choices, HostInterface::toString));
    }
}
