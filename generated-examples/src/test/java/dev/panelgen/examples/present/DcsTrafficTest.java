package dev.panelgen.examples.present;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.display.Presenter;
import dev.panelgen.examples.drivers.WF24LTYAJDNN0;
import dev.panelgen.simulator.Counters;
import dev.panelgen.simulator.Transcript;
import dev.panelgen.simulator.dcs.VirtualDcsModule;
import dev.panelgen.units.Frequency;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@code present} sends on four wires at 10 MHz. */
class DcsTrafficTest {
    private final VirtualDcsModule module = new VirtualDcsModule(WF24LTYAJDNN0.PANEL, HostInterface.SPI_4WIRE);
    private final WF24LTYAJDNN0 display = WF24LTYAJDNN0
            .spi4Wire(module.spi(), module.dc(), module.reset())
            .tearing(module.tearing())
            .open();
    private final int[] frame = new int[240 * 320];

    static Stream<Named<ObjIntConsumer<Graphics2D>>> scenes() {
        return Stream.of(
                Named.of("clock", (pen, tick) -> {
                    pen.drawOval(10, 50, 220, 220);
                    hand(pen, 120, 160, 105, 42 * tick);
                    hand(pen, 120, 160, 80, 100 + 6 * tick);
                }),
                Named.of("two gauges", (pen, tick) -> {
                    hand(pen, 60, 60, 50, 17 * tick);
                    pen.drawArc(5, 5, 110, 110, 0, -17 * tick);
                    hand(pen, 180, 260, 50, -29 * tick);
                }),
                Named.of("progress bar", (pen, tick) -> pen.fillRect(20, 280, 13 * tick, 20)),
                Named.of("cursor", (pen, tick) -> pen.fillOval(71 * tick % 220, 113 * tick % 300, 16, 16)));
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void aSceneTakesATenthOfAFrameAndNoMoreThanItsBoundingBox(ObjIntConsumer<Graphics2D> scene) {
        long full = nanos(traffic(() -> display.draw(frame)));
        BufferedImage last = render(scene, 0);
        display.present(last);
        for (int tick = 1; tick < 9; tick++) {
            BufferedImage next = render(scene, tick);
            Rectangle box = new Rectangle(-1, -1);
            for (int i = 0; i < frame.length; i++) {
                if (last.getRGB(i % 240, i / 240) != next.getRGB(i % 240, i / 240)) {
                    box.add(new Rectangle(i % 240, i / 240, 1, 1));
                }
            }
            long presented = nanos(traffic(() -> display.present(next)));
            int bytes = 2 * box.width * box.height;
            assertThat(presented).isAtMost(full / 10);
            assertThat(presented).isAtMost(nanos(11 + bytes, 5 + (bytes + 4095) / 4096, 6));
            last = next;
        }
    }

    @Test
    void whatCannotShowIsNotSent() {
        assertThat(present().operations()).isEqualTo(0);
        Arrays.fill(frame, 0xFF070307);
        assertThat(present().operations()).isEqualTo(0);
        Arrays.fill(frame, 0x808080);
        display.fill(0x808080);
        display.sleep();
        display.wake();
        display.scroll(7);
        display.commands().invon();
        assertThat(present().operations()).isEqualTo(0);
    }

    @Test
    void twoCornersAreTwoWindowsAndABoundIsNotResent() {
        frame[0] = frame[frame.length - 1] = 0xFFFFFF;
        assertThat(present().bytes()).isEqualTo(26);
        frame[frame.length - 1] = 0xFF;
        assertThat(present().bytes()).isEqualTo(3);
        frame[239] = 0xFF;
        assertThat(present().bytes()).isEqualTo(8);
    }

    @Test
    void noiseCostsNoMoreThanAFullFrame() {
        display.fill(1, 1, 1, 1, 0);
        Counters full = traffic(() -> display.draw(frame));
        assertThat(full.transfers()).isAtMost(43);
        Random random = new Random(1);
        for (int oneIn : List.of(1, 2, 50, 200)) {
            Arrays.setAll(frame, i -> random.nextInt(oneIn) == 0 ? ~frame[i] : frame[i]);
            assertThat(nanos(present())).isAtMost(nanos(full));
        }
    }

    @Test
    void aBusWithCheapTransfersGetsMoreWindows() {
        frame[0] = frame[20] = 0xFFFFFF;
        assertThat(present().bytes()).isEqualTo(11 + 2 * 21);
        var direct = WF24LTYAJDNN0
                .spi4Wire(new FreeTransfers(module.spi()), module.dc(), module.reset())
                .open();
        assertThat(traffic(() -> direct.present(frame)).bytes()).isEqualTo(13 + 8);
    }

    @Test
    void aPresenterStartsEachFrameInTheVerticalBlank() throws InterruptedException {
        module.transcript().clear();
        try (Presenter presenter = Presenter.start(display)) {
            for (int i = 0; i < 3; i++) {
                long before = module.clock().nanoTime();
                frame[0] ^= 0xFFFFFF;
                presenter.present(frame);
                presenter.awaitShown();
                assertThat(module.tearing().isHigh()).isTrue();
                // A line's pulse would have come within 50 us.
                assertThat(i == 0 || module.clock().nanoTime() - before > 5_000_000)
                        .isTrue();
            }
            assertThat(module.transcript().commands().stream().map(Transcript.Command::hex))
                    .containsAtLeast("34", "35 00");
            display.sleep();
            frame[0] = 0xFF;
            display.commands().nop();
            long before = module.clock().nanoTime();
            presenter.present(frame);
            presenter.awaitShown();
            assertThat(module.clock().nanoTime() - before).isLessThan(1_000_000);
        }
    }

    private Counters present() {
        return traffic(() -> display.present(frame));
    }

    private Counters traffic(Runnable action) {
        Counters before = module.counters();
        action.run();
        return module.counters().since(before);
    }

    private static long nanos(Counters traffic) {
        return nanos(traffic.bytes(), traffic.transfers(), traffic.dcChanges());
    }

    /** By the documented defaults. */
    private static long nanos(long bytes, long transfers, long dcChanges) {
        return 800 * bytes + 20_000 * transfers + 5_000 * dcChanges;
    }

    private static BufferedImage render(ObjIntConsumer<Graphics2D> scene, int tick) {
        BufferedImage image = new BufferedImage(240, 320, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        pen.setColor(Color.ORANGE);
        pen.setStroke(new BasicStroke(3));
        scene.accept(pen, tick);
        return image;
    }

    private static void hand(Graphics2D pen, int x, int y, int length, int degrees) {
        double angle = Math.toRadians(degrees);
        pen.drawLine(x, y, x + (int) (length * Math.cos(angle)), y + (int) (length * Math.sin(angle)));
    }

    private record FreeTransfers(SpiBus bus) implements SpiBus {
        @Override
        public Duration transferOverhead() {
            return Duration.ZERO;
        }

        @Override
        public Duration dcOverhead() {
            return Duration.ZERO;
        }

        @Override
        public MonotonicClock clock() {
            return bus.clock();
        }

        @Override
        public int maxTransferBytes() {
            return bus.maxTransferBytes();
        }

        @Override
        public void write(ByteBuffer bytes, Frequency clock, SpiLanes lanes) {
            bus.write(bytes, clock, lanes);
        }

        @Override
        public void writeThenRead(ByteBuffer request, ByteBuffer reply, Frequency clock, SpiLanes lanes) {
            bus.writeThenRead(request, reply, clock, lanes);
        }
    }
}
