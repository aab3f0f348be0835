package dev.panelgen.examples.bringup;

import dev.panelgen.bus.I2cBus;
import dev.panelgen.bus.InputPin;
import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.ParallelBus;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.display.Size;
import dev.panelgen.rgb.Framebuffer;
import dev.panelgen.simulator.VirtualModule;
import dev.panelgen.simulator.dcs.VirtualDcsModule;
import dev.panelgen.simulator.eve.VirtualEveModule;
import dev.panelgen.simulator.rgb.VirtualRgbModule;
import dev.panelgen.simulator.touch.VirtualTouch;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;

/** A virtual module, with a finger that draws one stroke. */
final class VirtualBoard implements Board {
    private static final Duration STEP = Duration.ofMillis(50);
    private static final int STEPS = 6;

    private final Part part;
    private final VirtualModule module;
    private final Optional<VirtualTouch> finger;

    VirtualBoard(Setup setup) {
        part = setup.part();
        module = part.virtualModule(setup.hostInterface());
        finger = part.touch().map(module::attachTouch);
        finger.ifPresent(
                chip -> chip.setFirmwareVersion(Stream.of(part.touchFirmware().split(" "))
                        .mapToInt(HexFormat::fromHexDigits)
                        .toArray()));
    }

    /** Plans a stroke from the lower left of the upright glass towards its upper right. */
    void planStroke() {
        VirtualTouch touch = finger.orElseThrow();
        Size glass = part.touch().orElseThrow().screen();
        touch.after(STEP, () -> touch.press(0, glass.width() / 4, glass.height() * 3 / 4));
        for (int step = 1; step <= STEPS; step++) {
            int x = glass.width() * (STEPS + 2 * step) / (4 * STEPS);
            int y = glass.height() * (3 * STEPS - 2 * step) / (4 * STEPS);
            touch.after(STEP.multipliedBy(step + 1L), () -> touch.drag(0, x, y));
        }
        touch.after(STEP.multipliedBy(STEPS + 2L), () -> touch.lift(0));
    }

    void saveScreen(Path file) throws IOException {
        module.saveScreen(file);
    }

    @Override
    public SpiBus spi() {
        return module instanceof VirtualEveModule eve ? eve.spi() : dcs().spi();
    }

    @Override
    public ParallelBus parallel() {
        return dcs().parallel();
    }

    @Override
    public Framebuffer framebuffer() {
        return rgb().framebuffer();
    }

    @Override
    public I2cBus i2c() {
        return finger.orElseThrow().i2c();
    }

    @Override
    public OutputPin output(Line line) {
        return switch (line) {
            case DC -> dcs().dc();
            case RESET -> module instanceof VirtualEveModule eve ? eve.powerDown() : dcs().reset();
            case DISP -> rgb().disp();
            case BACKLIGHT -> part.family == Part.Family.RGB ? rgb().backlight() : dcs().backlight();
            case TOUCH_RESET -> finger.orElseThrow().reset();
            case TOUCH_WAKE -> finger.orElseThrow().wake();
            case WR, CS, TOUCH_INTERRUPT -> throw new IllegalArgumentException(line + " is no output of its own");
        };
    }

    @Override
    public InputPin touchInterrupt() {
        return finger.orElseThrow().interrupt();
    }

    @Override
    public MonotonicClock clock() {
        return module.clock();
    }

    @Override
    public void close() {
        // A virtual module holds nothing but memory.
    }

    private VirtualDcsModule dcs() {
        return (VirtualDcsModule) module;
    }

    private VirtualRgbModule rgb() {
        return (VirtualRgbModule) module;
    }
}
