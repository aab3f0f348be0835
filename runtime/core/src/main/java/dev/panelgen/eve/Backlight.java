package dev.panelgen.eve;

import dev.panelgen.eve.EveProtocol.Constant;
import dev.panelgen.eve.EveProtocol.Register;
import dev.panelgen.units.Frequency;
import org.jspecify.annotations.Nullable;

/** The backlight and the panel's enable line. Its settings outlast sleep and reset. */
final class Backlight {
    private final Chip chip;
    private final boolean activeLow;

    /** Half duty is lit under either polarity, so a wrong guess never looks like a dead module. */
    private double level = 0.5;

    private @Nullable Frequency frequency;

    Backlight(Chip chip, boolean activeLow) {
        this.chip = chip;
        this.activeLow = activeLow;
    }

    void setLevel(double level, boolean lit) {
        this.level = level;
        if (lit) {
            duty(level);
        }
    }

    void requireInRange(Frequency wanted) {
        Frequency least = Frequency.ofHertz(chip.protocol.get(Constant.PWM_HZ_MIN));
        Frequency most = Frequency.ofHertz(chip.protocol.get(Constant.PWM_HZ_MAX));
        if (wanted.compareTo(least) < 0 || wanted.compareTo(most) > 0) {
            throw new IllegalArgumentException(chip.panel.module() + ": the backlight's frequency is from " + least
                    + " to " + most + ", not " + wanted);
        }
    }

    void setFrequency(Frequency wanted) {
        frequency = wanted;
        chip.write(Register.REG_PWM_HZ, (int) wanted.hertz());
    }

    /** The chip's PWM output is low unless the core drives it, and low lights an inverted backlight. */
    boolean needsCoreToStayDark() {
        return activeLow;
    }

    void darken() {
        duty(0);
    }

    void screenOn() {
        enablePanel(true);
        if (frequency != null) {
            setFrequency(frequency);
        }
        duty(level);
    }

    void screenOff() {
        darken();
        // The chip holds its PWM output low while the panel is disabled, which would light an inverted backlight.
        enablePanel(activeLow);
    }

    private void enablePanel(boolean on) {
        int disp = chip.protocol.get(Constant.DISP);
        chip.modify(chip.protocol.get(Register.REG_GPIOX), disp, on ? disp : 0);
    }

    private void duty(double share) {
        int full = chip.protocol.get(Constant.PWM_DUTY_MAX);
        int lit = share == 0 ? 0 : Math.max(1, (int) Math.round(share * full));
        chip.write(Register.REG_PWM_DUTY, activeLow ? full - lit : lit);
    }
}
