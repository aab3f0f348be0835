package dev.panelgen.maven;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.eve.EvePanel;
import dev.panelgen.simulator.VirtualModule;
import dev.panelgen.simulator.eve.VirtualEveModule;
import java.lang.reflect.Method;

/** An EVE driver on a virtual EVE module. */
final class EveSimulation extends Simulation {
    private final Method factory;
    private final VirtualEveModule module;

    EveSimulation(Class<?> driver, HostInterface hostInterface) throws ReflectiveOperationException {
        factory = factory(driver, hostInterface);
        module = new VirtualEveModule((EvePanel) driver.getField("PANEL").get(null));
    }

    @Override
    VirtualModule module() {
        return module;
    }

    @Override
    Object wire() throws ReflectiveOperationException {
        Object wiring = factory.invoke(null, module.spi());
        // The option exists only where the connector has the pin.
        for (Method option : wiring.getClass().getMethods()) {
            if (option.getName().equals("powerDown")) {
                return option.invoke(wiring, module.powerDown());
            }
        }
        return wiring;
    }
}
