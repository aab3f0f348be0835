package dev.panelgen.maven;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.display.Rotation;
import dev.panelgen.generate.DriverSet;
import dev.panelgen.rgb.Framebuffer;
import dev.panelgen.rgb.RgbPanel;
import dev.panelgen.rgb.RgbWiring;
import dev.panelgen.simulator.ProtocolViolation;
import dev.panelgen.simulator.rgb.VirtualRgbModule;
import dev.panelgen.spec.SpecLoader;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.model.RgbModule;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RgbSimulationTest {
    /** An invented panel with a reset pin, stated waits and Linux's back porches. */
    private static final String WITH_RESET = """
            format: 1
            module: OWN
            panel: { width: 32, height: 16 }
            rgb: { section: "5 */ $L", de: active-low, sampling-edge: falling, disp-delay: 20 ms }
            connectors:
              J1:
                pins:
                  1-6: { name: R2~R7, role: rgb.red }
                  7-12: { name: G2~G7, role: rgb.green }
                  13-18: { name: B2~B7, role: rgb.blue }
                  19: { name: CLK, role: rgb.clock }
                  20: { name: DE, role: rgb.de }
                  21: { name: DISP, role: rgb.disp }
                  22: { name: GRB, role: reset }
            timing:
              video:
                section: "6"
                limits:
                  Tr: { is: reset.pulse, min: 1, unit: ms }
                  Tc: { is: pixel-period, min: 33.3, typ: 40, unit: ns }
                  Hb: { is: h.back-porch, typ: 5, unit: DCLK }
                  Hf: { is: h.front-porch, typ: 3, unit: DCLK }
                  Hw: { is: h.sync, typ: 1, unit: DCLK, assumed: not printed }
                  Vb: { is: v.back-porch, typ: 2, unit: H }
                  Vf: { is: v.front-porch, typ: 2, unit: H }
                  Vw: { is: v.sync, typ: 1, unit: H }
            """;

    @Test
    void aPanelWithAResetPinIsResetAndDrawnOn(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("own.yaml"), WITH_RESET);
        ModuleSpec spec = new SpecLoader().load("own.yaml", folder).module().orElseThrow();
        CompiledDrivers compiled = CompiledDrivers.compile(new DriverSet().add(spec, "p", ""), "p");
        RgbPanel panel = (RgbPanel) compiled.driverOf(spec).getField("PANEL").get(null);
        assertThat(panel).isEqualTo(((RgbModule) spec).panel());

        Simulation simulation = Simulation.of(spec, compiled, HostInterface.RGB);
        simulation.run(Rotation.DEGREES_180, display -> display.fill(0, 0, 1, 1, 0xFF0000));
        assertThat(simulation.module().screen().getRGB(31, 15)).isEqualTo(0xFFFF0000);
        assertThat(simulation.module().transcript().text())
                .containsMatch("41x21 at 25 MHz.*\nRESET low\nwait 1 ms\nRESET high\nflush.*\nwait 20 ms\nDISP high\n");

        VirtualRgbModule patient = new VirtualRgbModule(panel);
        var wiring = (RgbWiring<?, ?>) compiled.driverOf(spec)
                .getMethod("rgb", Framebuffer.class, OutputPin.class, OutputPin.class)
                .invoke(null, patient.framebuffer(), patient.disp(), patient.reset());
        Method resetPulse = wiring.getClass().getMethod("resetPulse", Duration.class);
        assertThat(assertThrows(
                        InvocationTargetException.class, () -> resetPulse.invoke(wiring, Duration.ofNanos(999_000))))
                .hasCauseThat()
                .hasMessageThat()
                .containsMatch("resetPulse is 999 us.*section 6");
        resetPulse.invoke(wiring, Duration.ofMillis(7));
        wiring.open();
        assertThat(patient.transcript().text()).contains("RESET low\nwait 7 ms\nRESET high\n");

        VirtualRgbModule hurried = new VirtualRgbModule(panel);
        hurried.disp().set(false);
        hurried.reset().set(false);
        assertThat(assertThrows(ProtocolViolation.class, () -> hurried.reset().set(true)))
                .hasMessageThat()
                .contains("wait at least 1 ms (OWN datasheet, section 6)");
        hurried.clock().advance(Duration.ofMillis(19));
        assertThat(assertThrows(ProtocolViolation.class, () -> hurried.disp().set(true)))
                .hasMessageThat()
                .contains("wait at least 20 ms");
    }
}
