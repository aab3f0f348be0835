package dev.panelgen.maven;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.display.Display;
import dev.panelgen.display.DisplayException;
import dev.panelgen.display.Rotation;
import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.failure.Failure;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.simulator.ProtocolViolation;
import dev.panelgen.simulator.VirtualModule;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.model.RgbModule;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** A generated driver, wired to its virtual module. Each kind of protocol has a subclass that knows the wiring. */
abstract class Simulation {
    static Simulation of(ModuleSpec spec, CompiledDrivers compiled, HostInterface hostInterface) {
        try {
            if (spec instanceof DcsModule) {
                return new DcsSimulation(compiled.driverOf(spec), hostInterface);
            }
            if (spec instanceof EveModule) {
                return new EveSimulation(compiled.driverOf(spec), hostInterface);
            }
            return new RgbSimulation(compiled.driverOf(spec), (RgbModule) spec);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the driver of " + spec.name() + " is not as expected", e);
        }
    }

    /** What opening the driver sends on the module's usual interface. */
    static List<GeneratedFile> initTranscript(ModuleSpec spec, CompiledDrivers compiled) throws GenerationException {
        HostInterface hostInterface = spec.interfaces().get(0);
        Simulation simulation = of(spec, compiled, hostInterface);
        simulation.run(Rotation.DEGREES_0, display -> {});
        String header = "# " + OutputFolder.MARK + ": the init on " + hostInterface
                + ", as the virtual module saw it. Do not edit.\n";
        return List.of(new GeneratedFile(
                compiled.pathOf(spec) + ".init.txt",
                header + simulation.module().transcript().text()));
    }

    abstract VirtualModule module();

    /** Calls the driver's wiring method with the module's bus and pins, and gives the builder that it returns. */
    abstract Object wire() throws ReflectiveOperationException;

    /** Finds the driver's wiring method for an interface; of several, the one that takes the most pins. */
    static Method factory(Class<?> driver, HostInterface hostInterface) throws NoSuchMethodException {
        String name = hostInterface.toString().replace("-", "");
        return Arrays.stream(driver.getMethods())
                .filter(method -> method.getName().equalsIgnoreCase(name))
                .max(Comparator.comparingInt(Method::getParameterCount))
                .orElseThrow(() -> new NoSuchMethodException(name));
    }

    /** Opens the driver and draws. It stays open, since closing would darken the screen. */
    final void run(Rotation rotation, Consumer<Display> drawing) throws GenerationException {
        try {
            drawing.accept(open(rotation));
        } catch (ProtocolViolation | DisplayException e) {
            throw refusal(e);
        } catch (ReflectiveOperationException e) {
            if (e instanceof InvocationTargetException
                    && (e.getCause() instanceof ProtocolViolation || e.getCause() instanceof DisplayException)) {
                throw refusal(e.getCause());
            }
            throw new IllegalStateException("a fault in panelgen: the generated driver cannot be opened", e);
        }
    }

    private Display open(Rotation rotation) throws ReflectiveOperationException {
        Object builder = wire();
        Object turned = builder.getClass().getMethod("rotation", Rotation.class).invoke(builder, rotation);
        return (Display) turned.getClass().getMethod("open").invoke(turned);
    }

    private static GenerationException refusal(Throwable cause) {
        return new GenerationException(Failure.SIMULATION_FAILED, String.valueOf(cause.getMessage()));
    }
}
