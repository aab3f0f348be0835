package dev.panelgen.maven;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.dcs.DcsPanel;
import dev.panelgen.simulator.VirtualModule;
import dev.panelgen.simulator.dcs.VirtualDcsModule;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/** A DCS driver on a virtual DCS module. */
final class DcsSimulation extends Simulation {
    private final Class<?> driver;
    private final HostInterface hostInterface;
    private final VirtualDcsModule module;

    DcsSimulation(Class<?> driver, HostInterface hostInterface) throws ReflectiveOperationException {
        this.driver = driver;
        this.hostInterface = hostInterface;
        module = new VirtualDcsModule((DcsPanel) driver.getField("PANEL").get(null), hostInterface);
    }

    @Override
    VirtualModule module() {
        return module;
    }

    @Override
    Object wire() throws ReflectiveOperationException {
        List<Object> lines = new ArrayList<>();
        lines.add(hostInterface.isParallel() ? module.parallel() : module.spi());
        if (hostInterface == HostInterface.SPI_4WIRE) {
            lines.add(module.dc());
        }
        lines.add(module.reset());
        // Reset comes last, and is left out where the connector has no such pin.
        Method wiring = factory(driver, hostInterface);
        return wiring.invoke(null, lines.subList(0, wiring.getParameterCount()).toArray());
    }
}
