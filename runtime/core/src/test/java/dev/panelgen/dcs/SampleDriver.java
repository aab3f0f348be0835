package dev.panelgen.dcs;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.dcs.DcsProtocol.Field;
import dev.panelgen.dcs.DcsProtocol.Role;
import dev.panelgen.display.Size;
import dev.panelgen.timing.CommandWait;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.LimitTable;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.Source;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.WireProtocol;
import dev.panelgen.units.Frequency;
import dev.panelgen.units.Unit;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** What the generator would write, with the opcodes, waits and limits of the ILI9341 specification. */
final class SampleDriver extends DcsDriver {
    static final AddressOrder PLAIN = new AddressOrder(false, false, false);
    static final DcsPanel TINY = panel(new Size(4, 2), new Size(4, 2), 0, 0, new AddressOrder(true, false, false));
    static final Opcode RDDID = new Op("RDDID", 0x04);
    static final Opcode RDID4 = new Op("RDID4", 0xD3);
    static final Opcode MADCTL = new Op("MADCTL", 0x36);
    static final Opcode RAMRD = new Op("RAMRD", 0x2E);

    private static final Source SOURCE = new Source("sheet", "7");
    private static final TimingChecker CHECKER = new TimingChecker(
            "SAMPLE",
            new Size(4, 2),
            List.of(HostInterface.values()),
            /* hasResetPin= */ true,
            List.of(LimitTable.of(
                    LimitTable.Owner.MODULE,
                    Limit.of("twc", Measure.SPI_PERIOD, Unit.NANOSECONDS, SOURCE)
                            .min(100),
                    Limit.of("trc", Measure.SPI_READ_PERIOD, Unit.NANOSECONDS, SOURCE)
                            .min(Frequency.ofMegahertz(6).period()),
                    Limit.of("twrl", Measure.PARALLEL_WRITE_LOW, Unit.NANOSECONDS, SOURCE)
                            .min(15),
                    Limit.of("twrh", Measure.PARALLEL_WRITE_HIGH, Unit.NANOSECONDS, SOURCE)
                            .min(15),
                    Limit.of("twr", Measure.PARALLEL_WRITE_PERIOD, Unit.NANOSECONDS, SOURCE)
                            .min(66),
                    Limit.of("trd", Measure.PARALLEL_READ_PERIOD, Unit.NANOSECONDS, SOURCE)
                            .min(66),
                    Limit.of("trdm", Measure.PARALLEL_MEMORY_READ_PERIOD, Unit.NANOSECONDS, SOURCE)
                            .min(66))),
            new WireProtocol.Dcs(List.of(), 0x10, 0x11, 0x01, List.of(), List.of()),
            Optional.empty()) {};

    private final Consumer<DcsInit> steps;

    private SampleDriver(DcsPanel panel, DcsWiring<?, ?> wiring, Consumer<DcsInit> steps) {
        super(panel, protocol(), wiring);
        this.steps = steps;
    }

    static DcsPanel panel(Size memory, Size glass, int column, int row, AddressOrder upright) {
        return new DcsPanel(
                "SAMPLE",
                "CHIP",
                memory,
                new Glass(glass, column, row, upright, Glass.ColorOrder.BGR, false),
                Duration.ofNanos(10_000),
                List.of(
                        rule(-1, -1, 5),
                        rule(-1, 0x11, 120),
                        rule(0x11, -1, 5),
                        rule(0x11, 0x10, 120),
                        rule(0x10, -1, 5),
                        rule(0x10, 0x11, 120)));
    }

    /** Opens a wiring, and drops the traffic of its init. */
    static SampleDriver opened(DcsWiring<?, SampleDriver> wiring, RecordingBus bus) {
        SampleDriver driver = wiring.open();
        bus.take();
        return driver;
    }

    @Override
    protected void initCode(DcsInit init) {
        steps.accept(init);
    }

    private static CommandWait rule(int after, int before, int millis) {
        return new CommandWait(
                Limit.of("t", Measure.WAIT, Unit.MILLISECONDS, new Source("sheet", ""))
                        .min(millis),
                opcode(after),
                opcode(before),
                false);
    }

    private static OptionalInt opcode(int code) {
        return code < 0 ? OptionalInt.empty() : OptionalInt.of(code);
    }

    private static DcsProtocol protocol() {
        DcsProtocol.Builder builder = DcsProtocol.builder();
        Map.ofEntries(
                        Map.entry(Role.NOP, 0x00),
                        Map.entry(Role.SOFTWARE_RESET, 0x01),
                        Map.entry(Role.SLEEP_IN, 0x10),
                        Map.entry(Role.SLEEP_OUT, 0x11),
                        Map.entry(Role.PARTIAL_MODE, 0x12),
                        Map.entry(Role.NORMAL_MODE, 0x13),
                        Map.entry(Role.INVERSION_OFF, 0x20),
                        Map.entry(Role.INVERSION_ON, 0x21),
                        Map.entry(Role.DISPLAY_OFF, 0x28),
                        Map.entry(Role.DISPLAY_ON, 0x29),
                        Map.entry(Role.COLUMN_ADDRESS, 0x2A),
                        Map.entry(Role.PAGE_ADDRESS, 0x2B),
                        Map.entry(Role.MEMORY_WRITE, 0x2C),
                        Map.entry(Role.MEMORY_READ, 0x2E),
                        Map.entry(Role.PARTIAL_AREA, 0x30),
                        Map.entry(Role.SCROLL_AREA, 0x33),
                        Map.entry(Role.ADDRESS_MODE, 0x36),
                        Map.entry(Role.SCROLL_START, 0x37),
                        Map.entry(Role.PIXEL_FORMAT, 0x3A))
                .forEach((role, code) -> builder.command(role, new Op(role.name(), code)));
        return builder.field(Field.MIRROR_Y, 0x80)
                .field(Field.MIRROR_X, 0x40)
                .field(Field.EXCHANGE, 0x20)
                .field(Field.REFRESH_UPWARDS, 0x10)
                .field(Field.BGR, 0x08)
                .field(Field.PIXEL_FORMAT, 0x07)
                .pixelFormat(PixelFormat.RGB565, 0x55)
                .pixelFormat(PixelFormat.RGB666, 0x66)
                .dummyClocks(HostInterface.SPI_4WIRE, 1, RDDID)
                .dummyClocks(HostInterface.SPI_4WIRE, 8, RAMRD)
                .dummyClocks(HostInterface.SPI_3WIRE, 9, RAMRD)
                .build();
    }

    record Op(String name, int code) implements Opcode {}

    static final class Spi extends DcsSpiWiring<Spi, SampleDriver> {
        private final DcsPanel panel;
        private final Consumer<DcsInit> steps;

        /** Four wires and a reset pin. */
        Spi(RecordingBus bus, DcsPanel panel, Consumer<DcsInit> steps) {
            super(bus, bus::dc, CHECKER);
            useResetPin(bus::reset);
            this.panel = panel;
            this.steps = steps;
        }

        /** Three wires and no reset pin. */
        Spi(RecordingBus bus) {
            super(bus, CHECKER);
            panel = TINY;
            steps = init -> {};
        }

        @Override
        protected SampleDriver newDriver() {
            return new SampleDriver(panel, this, steps);
        }
    }

    static final class Parallel extends DcsParallelWiring<Parallel, SampleDriver> {
        Parallel(RecordingBus bus, HostInterface hostInterface) {
            super(bus, hostInterface, CHECKER);
        }

        @Override
        protected SampleDriver newDriver() {
            return new SampleDriver(TINY, this, init -> {});
        }
    }
}
