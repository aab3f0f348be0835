package dev.panelgen.eve;

import dev.panelgen.eve.EveProtocol.Register;
import java.time.Duration;
import java.util.Locale;

/** Says what a wrong answer from the chip most likely means. */
final class Diagnosis {
    private Diagnosis() {}

    static String timedOut(EveProtocol protocol, EveRegister register, int value, int expected, Duration limit) {
        return register.name() + " still reads " + hex(value) + " instead of " + hex(expected) + " after "
                + limit.toMillis() + " ms. " + cause(protocol, register, value);
    }

    static String wrongChip(EvePanel panel, EveRegister identity, int found, int expected) {
        return identity.name() + " reads " + hex(found) + " instead of " + hex(expected) + ". The wrong chip answers:"
                + " it is no " + panel.controller() + ". Check the module's part number and the chip select";
    }

    static String lostChip(EveRegister register, int value) {
        return register.name() + " reads " + hex(value) + " and the chip no longer identifies itself. Check its power"
                + " and wiring, and that the wires can carry the SPI clock; then call init()";
    }

    static String hex(int value) {
        return String.format(Locale.ROOT, "0x%02X", value);
    }

    private static String cause(EveProtocol protocol, EveRegister register, int value) {
        if (register.equals(protocol.get(Register.REG_DLSWAP))) {
            return "The chip is not scanning the panel: its pixel clock is off, or it has lost power";
        } else if (!register.equals(protocol.get(Register.REG_ID))) {
            return "The chip has not finished starting. Check the clock source, the supply, and that the SPI clock"
                    + " is no faster than asked for";
        } else if (value == 0) {
            return "All 00 means that the chip is not running or MISO is held low. Check its power, that PD_N is high,"
                    + " the MISO wire, and that the clock source is not EXTERNAL on a board without a crystal";
        } else if (value == register.mask()) {
            return "All FF means that nothing drives MISO. Check the module's power and cable, the chip select and the"
                    + " MISO wire";
        }
        return "The wrong chip answers, or its bits are garbled. Check the chip select and SPI mode 0, and try a slower"
                + " spiClock";
    }
}
