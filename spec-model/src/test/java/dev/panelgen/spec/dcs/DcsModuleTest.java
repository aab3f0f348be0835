package dev.panelgen.spec.dcs;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.Strobe;
import dev.panelgen.dcs.AddressOrder;
import dev.panelgen.dcs.Glass;
import dev.panelgen.display.Size;
import dev.panelgen.spec.Specs;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.DcsStep;
import dev.panelgen.spec.model.DcsWiring;
import dev.panelgen.spec.model.Pin;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.spec.model.Wiring;
import dev.panelgen.units.Frequency;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class DcsModuleTest {
    private static final String WF24 = "WF24LTYAJDNN0";

    private final DcsModule shipped = (DcsModule) Specs.module(Specs.shipped(WF24));

    private static String minimal(String panel, String steps) {
        return """
                format: 1
                module: DEMO
                controller: ILI9341V
                panel: %s
                init: { steps: [%s] }
                """.formatted(panel, steps);
    }

    private static DcsModule portrait(String steps) {
        return (DcsModule) Specs.module(minimal("{ width: 240, height: 320 }", steps));
    }

    private DcsWiring wiring(HostInterface kind) {
        return shipped.wirings().get(shipped.interfaces().indexOf(kind));
    }

    private static List<Integer> pins(DcsWiring wiring, PinRole role) {
        return wiring.wiring().pins().stream()
                .filter(use -> use.role() == role)
                .map(use -> use.pin().number())
                .toList();
    }

    @Test
    void rangesAreSpeltOut() {
        List<Pin> pins = shipped.datasheet().connectors().get(0).pins();

        assertThat(pins).hasSize(40);
        assertThat(pins.get(13).name()).isEqualTo("DB0");
        assertThat(pins.get(28).name()).isEqualTo("DB15");
        assertThat(pins.get(34).bit()).hasValue(17);
    }

    @Test
    void pinsElevenAndTwelveChangeMeaningInSerialMode() {
        assertThat(pins(wiring(HostInterface.SPI_4WIRE), PinRole.SPI_CLOCK)).containsExactly(11);
        assertThat(pins(wiring(HostInterface.SPI_4WIRE), PinRole.SPI_DC)).containsExactly(12);
        assertThat(pins(wiring(HostInterface.PARALLEL_9), PinRole.PARALLEL_DC)).containsExactly(11);
        assertThat(pins(wiring(HostInterface.PARALLEL_9), PinRole.PARALLEL_WRITE))
                .containsExactly(12);
        assertThat(pins(wiring(HostInterface.PARALLEL_9), PinRole.PARALLEL_DATA))
                .containsExactly(14, 15, 16, 17, 18, 19, 20, 21, 22);
        assertThat(wiring(HostInterface.SPI_3WIRE).wiring().straps().stream()
                        .map(Wiring.Strap::high)
                        .toList())
                .containsExactly(true, false, true)
                .inOrder();
    }

    @Test
    void ratesAreTheFastestThatTheTablesAllow() {
        var spi = (DcsWiring.SpiRates) wiring(HostInterface.SPI_4WIRE).rates();
        var parallel =
                (DcsWiring.ParallelRates) wiring(HostInterface.PARALLEL_8).rates();

        assertThat(spi.write().value()).isEqualTo(Frequency.ofMegahertz(10));
        assertThat(spi.read().value()).isEqualTo(Frequency.ofHertz(6_666_666));
        assertThat(parallel.write().value()).isEqualTo(new Strobe(Duration.ofNanos(33), Duration.ofNanos(33)));
        assertThat(parallel.read().value().cycle()).isEqualTo(Duration.ofNanos(160));
        assertThat(parallel.memoryRead().value().cycle()).isEqualTo(Duration.ofNanos(450));
        assertThat(parallel.write().source().toString()).isEqualTo("WF24LTYAJDNN0 datasheet, section 7.1");
        assertThat(shipped.panel().resetPulse()).isEqualTo(Duration.ofNanos(10_000));
    }

    @Test
    void aRateThatNoTableGivesIsMarkedAsAssumed() {
        DcsModule module = portrait("");
        var rates = module.wirings()
                .get(module.interfaces().indexOf(HostInterface.PARALLEL_8))
                .rates();

        assertThat(((DcsWiring.ParallelRates) rates).write().isAssumed()).isTrue();
    }

    @Test
    void onlyTheTwoMemoryBurningCommandsArePermanent() {
        assertThat(shipped.controller().commands().stream()
                        .filter(DcsCommand::permanent)
                        .map(DcsCommand::opcode)
                        .toList())
                .containsExactly(0xD0, 0xD1);
    }

    @Test
    void theGlassOfAMinimalSpecFollowsItsInit() {
        assertThat(portrait("MADCTL: 0x48, DISCTRL: [0x0A, 0x02, 0x27]").panel().glass())
                .isEqualTo(new Glass(
                        new Size(240, 320), 0, 0, new AddressOrder(true, false, false), Glass.ColorOrder.BGR, true));
        assertThat(portrait("INVON").panel().glass().inverted()).isTrue();
        assertThat(portrait("INVON, DISCTRL: [0x0A, 0x02, 0x27]")
                        .panel()
                        .glass()
                        .inverted())
                .isFalse();
    }

    @Test
    void anInitThatLeavesLandscapeIsTurnedBackForAPortraitPanel() {
        // 0x28 is a quarter turn from 0x48.
        assertThat(portrait("MADCTL: 0x28").panel().glass().upright()).isEqualTo(new AddressOrder(true, false, false));
    }

    @Test
    void aStepByFieldKeepsResetValuesAndFixedBits() {
        List<DcsStep> steps = portrait(
                        "MADCTL: { MX: MIRRORED, BGR: 1 }, CASET: { EC: 200 }, POWER_A: { VBC: 1 }, 3Ah: 55h")
                .init();

        assertThat(steps.stream().map(step -> ((DcsStep.Send) step).bytes()).toList())
                .containsExactly(
                        List.of(0x48), List.of(0, 0, 0, 200), List.of(0x39, 0x2C, 0x00, 0x34, 0x01), List.of(0x55))
                .inOrder();
    }

    @Test
    void theLongWaitAfterASoftwareResetHoldsOnlyIfTheChipWasAwake() {
        String panel = "{ width: 240, height: 320 }";
        String restart = "SWRESET, wait: 5 ms, SLPOUT";

        assertThat(Specs.codes(minimal(panel, restart))).isEmpty();
        assertThat(Specs.codes(minimal(panel, "SLPOUT, wait: 120 ms, " + restart)))
                .containsExactly("missing-wait");
    }

    @Test
    void oneRunReportsFindingsOfEveryStage() {
        String broken = Specs.edited(WF24, "width: 240", "widht: 240")
                .replace("      13:    { name: RD", "      12:    { name: RD")
                .replace("min: 2.8, typ: 3.5", "min: 3.8, typ: 3.5")
                .replace("    - wait: 150 ms\n", "")
                .replace("[0x20, 0x21]", "[0x20]");

        assertThat(Specs.codes(broken))
                .containsExactly(
                        "unknown-key", "duplicate-key", "pin-gap", "limit-order", "missing-wait", "parameter-count");
    }

    @Test
    void aSpecStatesOnlyWhatDiffersFromItsBase() {
        DcsModule module = (DcsModule) Specs.module("""
                format: 1
                module: KIOSK
                extends: WF24LTYAJDNN0
                interfaces: { spi-4wire: null, spi-3wire: null }
                timing:
                  parallel:
                    limits:
                      twc: { min: 100, section: "2" }
                """);
        var rates = (DcsWiring.ParallelRates) module.wirings().get(0).rates();

        assertThat(module.interfaces()).hasSize(4);
        assertThat(module.init()).hasSize(shipped.init().size());
        assertThat(rates.write().value().cycle()).isEqualTo(Duration.ofNanos(100));
        assertThat(rates.write().source().toString()).isEqualTo("KIOSK datasheet, section 2");
        assertThat(rates.read().source().toString()).isEqualTo("WF24LTYAJDNN0 datasheet, section 7.1");
    }
}
