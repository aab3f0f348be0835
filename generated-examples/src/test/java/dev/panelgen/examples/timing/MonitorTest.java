package dev.panelgen.examples.timing;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.units.Frequency.ofMegahertz;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.I2cBus;
import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.NoAcknowledgeException;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.examples.drivers.WF24LTYAJDNN0;
import dev.panelgen.examples.drivers.WF24LTYAJDNN0Timing;
import dev.panelgen.examples.drivers.WF50FSYBGDSGA;
import dev.panelgen.examples.drivers.WF50FSYBGDSGATiming;
import dev.panelgen.monitor.BusMonitor;
import dev.panelgen.simulator.dcs.VirtualDcsModule;
import dev.panelgen.simulator.eve.VirtualEveModule;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.Verdict;
import dev.panelgen.units.Frequency;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MonitorTest {
    private final List<String> heard = new ArrayList<>();
    private final Idle idle = new Idle();
    private BusMonitor monitor;

    @ParameterizedTest
    @EnumSource(names = {"SPI_4WIRE", "SPI_3WIRE", "PARALLEL_16"})
    void aDcsDriverKeepsTheRules(HostInterface wiring) {
        var module = new VirtualDcsModule(WF24LTYAJDNN0.PANEL, wiring);
        monitor = new BusMonitor(WF24LTYAJDNN0Timing.CHECKER, wiring, module.clock());
        OutputPin reset = monitor.watchReset(module.reset());
        var display = switch (wiring) {
            case SPI_4WIRE ->
                WF24LTYAJDNN0
                        .spi4Wire(monitor.watch(module.spi()), monitor.watchDataCommand(module.dc()), reset)
                        .open();
            case SPI_3WIRE ->
                WF24LTYAJDNN0.spi3Wire(monitor.watch(module.spi()), reset).open();
            default ->
                WF24LTYAJDNN0
                        .parallel16(monitor.watch(module.parallel()), reset)
                        .open();
        };
        display.sleep();
        display.wake();
        assertThat(monitor.report().failures()).isEmpty();
        assertThat(symbols(Verdict.PASS))
                .containsAtLeast("tRW", "reset-to-SLPOUT", "SLPOUT-to-SLPIN", "SLPIN-to-SLPOUT");
        assertThat(String.join("\n", monitor.transcript())).contains("command 2A: 00 00 00 EF\n");
    }

    @Test
    void anEveDriverKeepsTheRules() {
        var module = new VirtualEveModule(WF50FSYBGDSGA.PANEL);
        monitor = new BusMonitor(WF50FSYBGDSGATiming.CHECKER, HostInterface.SPI_DUAL, module.clock());
        WF50FSYBGDSGA
                .spiDual(monitor.watch(module.spi()))
                .powerDown(monitor.watchReset(module.powerDown()))
                .open()
                .fill(0);
        assertThat(symbols(Verdict.PASS)).containsExactly("PD_N low", "PD_N low", "boot clock", "PD_N high");
    }

    @Test
    void aNanosecondTooSoonIsHeardAtOnce() {
        SpiBus spi = watch(WF24LTYAJDNN0Timing.CHECKER, HostInterface.SPI_4WIRE);
        monitor.watchDataCommand(high -> {}).set(false);
        pulse(10_000);
        idle.sleepNanos(120_000_000);
        send(spi, "11", 10);
        idle.sleepNanos(5_000_000);
        send(spi, "29", 10);
        assertThat(heard).isEmpty();
        idle.sleepNanos(114_999_999);
        send(spi, "10", 10);
        pulse(9_999);
        assertThat(heard).containsExactly("SLPOUT-to-SLPIN", "tRW", "tRW").inOrder();
        assertThat(monitor.report().results("SLPOUT-to-SLPIN").toString())
                .contains("worst at 120.01 ms, outside in 1 of 1");
    }

    @Test
    void theBootClockHoldsUntilTheChipIsWrittenTo() {
        SpiBus spi = watch(WF50FSYBGDSGATiming.CHECKER, HostInterface.SPI);
        pulse(5_000_000);
        idle.sleepNanos(19_999_999);
        send(spi, "440000", 11);
        send(spi, "000000", 11.000001);
        send(spi, "B0207000", 30);
        assertThat(heard).containsExactly("PD_N high", "boot clock").inOrder();
    }

    @Test
    void theTranscriptIsBoundedAndHoldsTouchTraffic() {
        SpiBus spi = watch(WF50FSYBGDSGATiming.CHECKER, HostInterface.SPI);
        for (int i = 0; i < 1500; i++) {
            send(spi, "80".repeat(100), 10);
        }
        I2cBus i2c = monitor.watch((I2cBus) idle);
        i2c.write(0x41, ByteBuffer.wrap(new byte[] {0x10}));
        assertThrows(NoAcknowledgeException.class, () -> i2c.read(0x42, ByteBuffer.allocate(1)));
        List<String> lines = monitor.transcript();
        assertThat(lines).hasSize(1001);
        assertThat(lines.get(0)).isEqualTo("(502 earlier lines are dropped)");
        assertThat(lines.get(1)).endsWith("80 ... (100 in all)");
        assertThat(lines.get(999)).endsWith("i2c 41 write: 10");
        assertThat(lines.get(1000)).contains("i2c 42 failed");
    }

    private SpiBus watch(TimingChecker checker, HostInterface wiring) {
        monitor = new BusMonitor(checker, wiring, idle).onViolation(result -> heard.add(result.symbol()));
        return monitor.watch((SpiBus) idle);
    }

    private void pulse(long nanos) {
        OutputPin reset = monitor.watchReset(high -> {});
        reset.set(false);
        idle.sleepNanos(nanos);
        reset.set(true);
    }

    private static void send(SpiBus spi, String hex, double megahertz) {
        spi.write(ByteBuffer.wrap(HexFormat.of().parseHex(hex)), ofMegahertz(megahertz), SpiLanes.SINGLE);
    }

    private List<String> symbols(Verdict verdict) {
        return monitor.report().results(verdict).stream()
                .map(LimitResult::symbol)
                .toList();
    }

    /** Buses with nothing on them, whose transfers take no time. */
    private static final class Idle implements SpiBus, I2cBus, MonotonicClock {
        private long now;

        @Override
        public long nanoTime() {
            return now;
        }

        @Override
        public void sleepNanos(long nanos) {
            now += nanos;
        }

        @Override
        public void write(ByteBuffer bytes, Frequency clock, SpiLanes lanes) {
            bytes.position(bytes.limit());
        }

        @Override
        public void writeThenRead(ByteBuffer request, ByteBuffer reply, Frequency clock, SpiLanes lanes) {
            throw new AssertionError("nothing answers");
        }

        @Override
        public void write(int address, ByteBuffer bytes) {
            bytes.position(bytes.limit());
        }

        @Override
        public void read(int address, ByteBuffer reply) {
            throw new NoAcknowledgeException("nothing answers");
        }

        @Override
        public void writeThenRead(int address, ByteBuffer request, ByteBuffer reply) {
            read(address, reply);
        }

        @Override
        public int maxTransferBytes() {
            return 4096;
        }

        @Override
        public Optional<Frequency> fixedClock() {
            return Optional.empty();
        }
    }
}
