package dev.panelgen.examples.pi4j;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.Strobe;
import dev.panelgen.display.Display;
import dev.panelgen.display.DisplayException;
import dev.panelgen.display.TestCard;
import dev.panelgen.examples.drivers.WF24LTYAJDNN0;
import dev.panelgen.examples.drivers.WF43HSIAEDNGB;
import dev.panelgen.examples.drivers.WF50FSYBGDSGA;
import dev.panelgen.pi4j.Pi4jI2cBus;
import dev.panelgen.pi4j.Pi4jInputPin;
import dev.panelgen.pi4j.Pi4jOutputPin;
import dev.panelgen.pi4j.Pi4jParallelBus;
import dev.panelgen.pi4j.Pi4jSpiBus;
import dev.panelgen.simulator.VirtualModule;
import dev.panelgen.simulator.dcs.VirtualDcsModule;
import dev.panelgen.simulator.eve.VirtualEveModule;
import dev.panelgen.simulator.rgb.VirtualRgbModule;
import dev.panelgen.touch.TouchListener;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Generated drivers, over the Pi4J adapters, over fake Pi4J devices, on virtual modules. */
class Pi4jTest {
    private final VirtualDcsModule dcs = new VirtualDcsModule(WF24LTYAJDNN0.PANEL, HostInterface.SPI_4WIRE);
    private final VirtualEveModule eve = new VirtualEveModule(WF50FSYBGDSGA.PANEL);
    private final List<String> heard = new ArrayList<>();
    private final TouchListener listener = (kind, id, x, y) -> heard.add(kind + " " + x + "," + y);

    @Test
    void aDcsModuleShowsTheSamePicture() {
        assertSame(card(openDcs(10_000_000), dcs), directDcsCard());
    }

    @Test
    void aDcsModuleIsReadOnlyWithinItsReadRating() {
        try (var display = openDcs(6_000_000)) {
            display.fill(0x00FF00);
            assertThat(display.readPixels(5, 5, 2, 1)).isEqualTo(new int[] {0x00FF00, 0x00FF00});
        }
        try (var display = openDcs(10_000_000)) {
            assertThat(refusal(display::readPowerMode)).containsMatch("(?s)10 MHz|100 ns");
            assertThat(refusal(display::readPowerMode)).containsMatch("6\\.6\\d* MHz|150 ns");
        }
    }

    @Test
    void anEveModuleShowsTheSamePictureAtItsBootClock() {
        var direct = new VirtualEveModule(WF50FSYBGDSGA.PANEL);
        assertSame(
                card(
                        WF50FSYBGDSGA
                                .spi(eveBus(11_000_000))
                                .powerDown(pin(eve.powerDown()))
                                .open(),
                        eve),
                card(WF50FSYBGDSGA.spi(direct.spi()).open(), direct));
    }

    @Test
    void anEveModuleIsRefusedAboveItsBootClockAndOnMoreLanes() {
        String tooFast = refusal(() -> WF50FSYBGDSGA.spi(eveBus(12_000_000)).open());
        assertThat(tooFast).contains("11 MHz");
        assertThat(tooFast).ignoringCase().contains("boot");
        assertThat(refusal(() -> WF50FSYBGDSGA.spiQuad(eveBus(8_000_000)).open()))
                .contains("lanes");
        assertThat(eve.clock().elapsed()).isEqualTo(Duration.ZERO);
    }

    @Test
    void an8080BusShowsTheSamePicture() {
        var module = new VirtualDcsModule(WF24LTYAJDNN0.PANEL, HostInterface.PARALLEL_8);
        var latch = new Latch(module);
        List<DigitalOutput> data = IntStream.range(0, 8)
                .mapToObj(bit ->
                        Fakes.output(high -> latch.lines = high ? latch.lines | 1 << bit : latch.lines & ~(1 << bit)))
                .toList();
        var bus = new Pi4jParallelBus(
                data,
                Fakes.output(high -> latch.selected = !high),
                Fakes.output(high -> latch.isData = high),
                Fakes.output(latch::setWrite),
                module.clock());
        assertSame(card(WF24LTYAJDNN0.parallel8(bus, pin(module.reset())).open(), module), directDcsCard());
    }

    @Test
    void touchesComeOverI2c() {
        var finger = eve.attachTouch(WF50FSYBGDSGA.TOUCH);
        var i2c = new Pi4jI2cBus(Fakes.i2c(finger.i2c(), 0x41), eve.clock());
        try (var display = WF50FSYBGDSGA.spi(eveBus(10_000_000)).open();
                var touch = display.touch(i2c).reset(pin(finger.reset())).open()) {
            finger.press(0, 200, 360);
            touch.await(Duration.ofSeconds(1), listener);
            finger.lift(0);
            touch.await(Duration.ofSeconds(1), listener);
        }
        assertThat(heard).containsExactly("DOWN 200,360", "UP 200,360").inOrder();
    }

    @Test
    void anInterruptPulseBeforeTheWaitIsHeard() {
        var panel = new VirtualRgbModule(WF43HSIAEDNGB.PANEL);
        var finger = panel.attachTouch(WF43HSIAEDNGB.TOUCH);
        var i2c = new Pi4jI2cBus(Fakes.i2c(finger.i2c(), 0x38), panel.clock());
        var line = Fakes.input().mockState(DigitalState.HIGH);
        try (var interrupt = new Pi4jInputPin(line, panel.clock());
                var display = WF43HSIAEDNGB.rgbWithoutPins(panel.framebuffer()).open();
                var touch = display.touch(i2c).interrupt(interrupt).open()) {
            assertThat(touch.await(Duration.ofMillis(100), listener)).isEqualTo(0);
            finger.press(0, 300, 100);
            line.mockState(DigitalState.LOW).mockState(DigitalState.HIGH);
            touch.await(Duration.ofSeconds(1), listener);
            assertThat(heard).containsExactly("DOWN 300,100");
        }
    }

    private WF24LTYAJDNN0 openDcs(int baud) {
        var bus = new Pi4jSpiBus(Fakes.spi(dcs.spi(), baud, 1), dcs.clock());
        return WF24LTYAJDNN0.spi4Wire(bus, pin(dcs.dc()), pin(dcs.reset())).open();
    }

    /** A read is three bytes of address and a dummy byte. */
    private SpiBus eveBus(int baud) {
        return new Pi4jSpiBus(Fakes.spi(eve.spi(), baud, 4), eve.clock());
    }

    private static OutputPin pin(OutputPin wire) {
        return new Pi4jOutputPin(Fakes.output(wire));
    }

    private static int[] directDcsCard() {
        var module = new VirtualDcsModule(WF24LTYAJDNN0.PANEL, HostInterface.SPI_4WIRE);
        return card(
                WF24LTYAJDNN0
                        .spi4Wire(module.spi(), module.dc(), module.reset())
                        .open(),
                module);
    }

    private static int[] card(Display display, VirtualModule module) {
        try (display) {
            TestCard.drawOn(display);
            BufferedImage screen = module.screen();
            return screen.getRGB(0, 0, screen.getWidth(), screen.getHeight(), null, 0, screen.getWidth());
        }
    }

    private static void assertSame(int[] actual, int[] expected) {
        assertThat(Arrays.stream(expected).distinct().count()).isGreaterThan(50);
        assertThat(Arrays.mismatch(actual, expected)).isEqualTo(-1);
    }

    private static String refusal(Executable call) {
        return assertThrows(DisplayException.class, call).getMessage();
    }

    /** Hands the module a word each time WR rises under chip select. */
    private static final class Latch {
        private static final Strobe RATED = new Strobe(Duration.ofNanos(33), Duration.ofNanos(33));

        private final VirtualDcsModule module;
        int lines;
        boolean selected;
        boolean isData;

        Latch(VirtualDcsModule module) {
            this.module = module;
        }

        void setWrite(boolean high) {
            if (high && selected && isData) {
                module.parallel().writeData(new int[] {lines}, 1, RATED);
            } else if (high && selected) {
                module.parallel().writeCommand(lines, RATED);
            }
        }
    }
}
