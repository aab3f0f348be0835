package dev.panelgen.eve;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.display.Size;
import dev.panelgen.eve.EveProtocol.Command;
import dev.panelgen.eve.EveProtocol.Constant;
import dev.panelgen.eve.EveProtocol.Register;
import dev.panelgen.eve.EveProtocol.Word;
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

/** A driver as the generator writes them, for an invented chip whose numbers the engine cannot know. */
@SuppressWarnings("EnumOrdinal") // The invented numbers need only differ.
final class SampleDriver extends EveDriver<SampleDriver.Frame> {
    static final int MEMORY = 4096;
    static final int RING = 256;
    static final int ID = 0x5A;
    static final int REPORT = 0x6000;
    static final EveRegister RESET = new EveRegister("RESET", 0x7100, 8);
    static final EveRegister PATCH = new EveRegister("PATCH", 0x7102, 16);

    private static final EvePanel PANEL = new EvePanel(
            "SAMPLE",
            "CHIP",
            new Size(20, 10),
            MEMORY,
            Duration.ofMillis(5),
            Duration.ofMillis(20),
            Frequency.ofMegahertz(11),
            BacklightPolarity.ACTIVE_HIGH);

    private SampleDriver(Wiring wiring) {
        super(PANEL, protocol(), wiring, Frame::new);
    }

    static Wiring on(SpiBus bus, SpiLanes lanes) {
        return new Wiring(bus, lanes);
    }

    static EveRegister register(Register role) {
        return new EveRegister(role.name(), 0x7000 + 4 * role.ordinal(), role == Register.REG_ID ? 8 : 16);
    }

    private static EveProtocol protocol() {
        EveProtocol.Builder builder = EveProtocol.builder();
        for (Register role : Register.values()) {
            builder.register(role, register(role));
        }
        for (Word role : Word.values()) {
            builder.word(role, (0x10 + role.ordinal()) << 24, 0x0F, 0x10, 0x20);
        }
        builder.word(Word.VERTEX2F, 0x80000000, 0xFFF000, 0xFFF);
        for (Command role : Command.values()) {
            builder.command(role, 0xCC000000 + role.ordinal());
        }
        for (Constant role : Constant.values()) {
            builder.constant(role, 0);
        }
        Map.ofEntries(
                        Map.entry(Constant.HOST_STANDBY, 0x51),
                        Map.entry(Constant.HOST_SLEEP, 0x52),
                        Map.entry(Constant.HOST_PWRDOWN, 0x53),
                        Map.entry(Constant.ID, ID),
                        Map.entry(Constant.RAM_CMD_BYTES, RING),
                        Map.entry(Constant.RAM_ERR_REPORT, REPORT),
                        Map.entry(Constant.RAM_ERR_REPORT_BYTES, 32),
                        Map.entry(Constant.PNG_SCRATCH_BYTES, 1024),
                        Map.entry(Constant.SPI_WIDTH_QUAD, 0x12),
                        Map.entry(Constant.SPI_WIDTH_EXTRA_DUMMY, 0x10),
                        Map.entry(Constant.DISP, 0x100),
                        Map.entry(Constant.PWM_DUTY_MAX, 100),
                        Map.entry(Constant.BITMAP_SIDE_MAX, 64),
                        Map.entry(Constant.VERTEX_FORMAT_DEFAULT, 2),
                        Map.entry(Constant.LABEL_SEPARATOR, 0xFE))
                .forEach(builder::constant);
        return builder.build();
    }

    @Override
    protected void boot(EveSteps steps) {
        steps.hostCommand(0x00, 0x00);
        steps.poll(register(Register.REG_ID), 0xFF, ID, Duration.ofMillis(10));
        steps.backlightOff();
    }

    @Override
    protected void recover(EveSteps steps) {
        steps.save(PATCH);
        steps.write(RESET, 1);
        steps.write(RESET, 0);
        steps.restore(PATCH);
    }

    private static TimingChecker checker() {
        Source source = new Source("sheet", "8");
        return new TimingChecker(
                "SAMPLE",
                new Size(4, 2),
                List.of(HostInterface.values()),
                /* hasResetPin= */ true,
                List.of(LimitTable.of(
                        LimitTable.Owner.MODULE,
                        Limit.of("clock", Measure.SPI_CLOCK, Unit.MEGAHERTZ, source)
                                .max(30),
                        Limit.of("boot", Measure.SPI_BOOT_CLOCK, Unit.MEGAHERTZ, source)
                                .max(11))),
                new WireProtocol.Eve(List.of(), 0x302000, 0x7C, 0x302188),
                Optional.empty()) {};
    }

    static final class Wiring extends EveWiring<Wiring, SampleDriver> {
        private Wiring(SpiBus bus, SpiLanes lanes) {
            super(bus, lanes, checker(), ClockSource.INTERNAL);
        }

        @Override
        protected SampleDriver newDriver() {
            return new SampleDriver(this);
        }
    }

    static final class Frame extends EveFrame<Frame> {
        private Frame(EveChannel channel) {
            super(channel);
        }

        Frame word(int word) {
            return putWord(word);
        }

        Frame text(int x, CharSequence text) {
            putCommand(0xCC0000AA);
            put16(check.signed("TEXT x", x, 16));
            putString(text);
            return endCommand();
        }

        Frame toggle(CharSequence off, CharSequence on) {
            putCommand(0xCC0000BB);
            putLabels(off, on);
            return endCommand();
        }
    }
}
