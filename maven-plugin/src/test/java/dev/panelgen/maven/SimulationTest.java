package dev.panelgen.maven;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.display.Rotation;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.generate.DriverSet;
import dev.panelgen.simulator.dcs.VirtualDcsModule;
import dev.panelgen.simulator.eve.VirtualEveModule;
import dev.panelgen.spec.SpecLoader;
import dev.panelgen.spec.model.ModuleSpec;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SimulationTest {
    private static ModuleSpec spec;
    private static CompiledDrivers compiled;

    @BeforeAll
    static void compile() throws Exception {
        spec = new SpecLoader().load("WF24LTYAJDNN0", Path.of("")).module().orElseThrow();
        compiled = CompiledDrivers.compile(new DriverSet().add(spec, "p", ""), "p");
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = "SPI_.WIRE|PARALLEL_.*")
    void everyInterfaceIsWiredAndTurned(HostInterface hostInterface) throws Exception {
        Simulation simulation = Simulation.of(spec, compiled, hostInterface);
        simulation.run(Rotation.DEGREES_180, display -> display.fill(0, 0, 1, 1, 0xFF0000));
        assertThat(simulation.module().screen().getRGB(239, 319)).isEqualTo(0xFFFF0000);
    }

    @Test
    void anEveModuleIsWiredOnEachNumberOfLanes() throws Exception {
        ModuleSpec eve =
                new SpecLoader().load("RFE430W-EYW-DSG", Path.of("")).module().orElseThrow();
        CompiledDrivers drivers = CompiledDrivers.compile(new DriverSet().add(eve, "p", ""), "p");
        assertThat(eve.interfaces()).hasSize(3);
        for (HostInterface hostInterface : eve.interfaces()) {
            Simulation simulation = Simulation.of(eve, drivers, hostInterface);
            simulation.run(Rotation.DEGREES_180, display -> display.fill(0, 0, 1, 1, 0xFF0000));
            VirtualEveModule module = (VirtualEveModule) simulation.module();
            assertThat(module.screen().getRGB(479, 271)).isEqualTo(0xFFFF0000);
            assertThat(1 << (module.register("REG_SPI_WIDTH") & 3)).isEqualTo(hostInterface.dataLines());
            assertThat(module.transcript().text()).startsWith("PD_N low");
        }
    }

    @Test
    void aViolationBecomesAMessage() throws Exception {
        Simulation simulation = Simulation.of(spec, compiled, HostInterface.SPI_4WIRE);
        GenerationException e = assertThrows(
                GenerationException.class,
                () -> simulation.run(Rotation.DEGREES_0, display -> {
                    ((VirtualDcsModule) simulation.module()).reset().set(false);
                    display.fill(0);
                }));
        assertThat(e).hasMessageThat().containsMatch("^\\[simulation-failed] WF24LTYAJDNN0 at .* RESET was low");
    }
}
