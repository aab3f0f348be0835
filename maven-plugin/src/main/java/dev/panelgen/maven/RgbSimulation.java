package dev.panelgen.maven;

import dev.panelgen.bus.OutputPin;
import dev.panelgen.rgb.Framebuffer;
import dev.panelgen.rgb.RgbPanel;
import dev.panelgen.simulator.VirtualModule;
import dev.panelgen.simulator.rgb.VirtualRgbModule;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.spec.model.RgbModule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An RGB driver on a virtual panel, which is scanned in its typical mode. */
final class RgbSimulation extends Simulation {
    private final Class<?> driver;
    private final RgbModule spec;
    private final VirtualRgbModule module;

    RgbSimulation(Class<?> driver, RgbModule spec) throws ReflectiveOperationException {
        this.driver = driver;
        this.spec = spec;
        module = new VirtualRgbModule((RgbPanel) driver.getField("PANEL").get(null));
    }

    @Override
    VirtualModule module() {
        return module;
    }

    @Override
    Object wire() throws ReflectiveOperationException {
        List<Object> lines = new ArrayList<>(List.of(module.framebuffer()));
        if (spec.hasPin(PinRole.RGB_DISP)) {
            lines.add(module.disp());
        }
        if (spec.hasPin(PinRole.RESET)) {
            lines.add(module.reset());
        }
        Class<?>[] types = new Class<?>[lines.size()];
        Arrays.fill(types, OutputPin.class);
        types[0] = Framebuffer.class;
        return driver.getMethod("rgb", types).invoke(null, lines.toArray());
    }
}
