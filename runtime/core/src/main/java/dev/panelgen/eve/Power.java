package dev.panelgen.eve;

import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.eve.EveProtocol.Constant;
import dev.panelgen.eve.EveProtocol.Register;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Reset and the power modes. A resting chip answers nothing, so it is roused, still dark, for each operation and settled
 * again afterwards. It always rests on one lane.
 */
final class Power {
    private static final Duration WAKE_LIMIT = Duration.ofSeconds(1);

    private final Chip chip;
    private final Backlight backlight;
    private final @Nullable OutputPin powerDown;
    private Mode wanted = Mode.AWAKE;
    private Core core = Core.UNSURE;

    Power(Chip chip, Backlight backlight, @Nullable OutputPin powerDown) {
        this.chip = chip;
        this.backlight = backlight;
        this.powerDown = powerDown;
    }

    boolean isAwake() {
        return wanted == Mode.AWAKE;
    }

    boolean isRunning() {
        return core == Core.RUNNING;
    }

    boolean needsBoot() {
        return wanted == Mode.POWER_DOWN;
    }

    /** Leaves the chip asleep and on one lane, whatever state it was in. */
    void reset() {
        wanted = Mode.AWAKE;
        core = Core.UNSURE;
        if (powerDown == null) {
            regainOneLane();
            // Standby leads to sleep only by way of running.
            activate();
            send(Mode.SLEEP);
        } else {
            chip.link.assume(SpiLanes.SINGLE);
            powerDown.set(false);
            chip.clock.sleepNanos(chip.panel.powerDownPulse().toNanos());
            powerDown.set(true);
            chip.clock.sleepNanos(chip.panel.powerUpWait().toNanos());
        }
    }

    void booted() {
        chip.link.speedUp();
        core = Core.RUNNING;
    }

    void rouse() {
        if (core != Core.RUNNING) {
            reach();
            booted();
        }
    }

    void settle() {
        if (wanted != Mode.AWAKE && wanted != Mode.DARK) {
            core = Core.UNSURE;
            chip.link.slowDown();
            send(wanted);
            core = Core.RESTING;
        }
    }

    /** The mode that saves most while the backlight stays off. */
    Mode darkMode() {
        return backlight.needsCoreToStayDark() ? Mode.DARK : Mode.SLEEP;
    }

    boolean needsBootToDarken() {
        return needsBoot() && backlight.needsCoreToStayDark();
    }

    void rest(Mode mode) {
        if (core == Core.RESTING && (wanted == mode || needsBoot())) {
            return;
        }
        rouse();
        wanted = needsBoot() ? wanted : mode;
        backlight.screenOff();
        settle();
    }

    void wake() {
        wanted = Mode.AWAKE;
        backlight.screenOn();
    }

    void close() {
        if (core == Core.RESTING && !backlight.needsCoreToStayDark()) {
            return;
        }
        if (core != Core.RUNNING) {
            reach();
        }
        try {
            backlight.screenOff();
            chip.write(Register.REG_PCLK, 0);
        } finally {
            chip.link.slowDown();
        }
    }

    private void reach() {
        if (core == Core.UNSURE) {
            regainOneLane();
        }
        core = Core.UNSURE;
        activate();
        EveRegister id = chip.protocol.get(Register.REG_ID);
        chip.poll(id, id.mask(), chip.protocol.get(Constant.ID), WAKE_LIMIT);
    }

    // Widest first: a chip on fewer lanes sees too few clocks for a whole header, and ignores the transaction.
    private void regainOneLane() {
        for (SpiLanes lanes : chip.link.wideLanes()) {
            chip.link.assume(lanes);
            activate();
            chip.link.slowDown();
        }
        chip.link.assume(SpiLanes.SINGLE);
    }

    private void activate() {
        send(Mode.AWAKE);
        chip.clock.sleepNanos(1_000L * chip.protocol.get(Constant.WAKE_MICROS));
    }

    private void send(Mode mode) {
        chip.link.hostCommand(chip.protocol.get(mode.command), 0);
    }

    enum Mode {
        AWAKE(Constant.HOST_ACTIVE),
        /** The core runs on, only to hold the backlight off. */
        DARK(Constant.HOST_ACTIVE),
        STANDBY(Constant.HOST_STANDBY),
        SLEEP(Constant.HOST_SLEEP),
        POWER_DOWN(Constant.HOST_PWRDOWN);

        private final Constant command;

        Mode(Constant command) {
            this.command = command;
        }
    }

    private enum Core {
        RUNNING,
        RESTING,
        /** A change of lanes or mode was cut short, or the chip is as another program left it. */
        UNSURE
    }
}
