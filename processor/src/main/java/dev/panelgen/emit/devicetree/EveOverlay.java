package dev.panelgen.emit.devicetree;

import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.PinRole;

/** An EVE module, for which Linux has no driver: a program gets its SPI device and its control pins. */
final class EveOverlay {
    private static final int INTERRUPT_GPIO = 24;
    private static final int POWER_DOWN_GPIO = 25;
    private static final String UNCLAIMED = ", left free for the program";

    private EveOverlay() {}

    static void describe(EveModule module, Overlay overlay) {
        overlay.spi(true);
        DcsOverlay.clock(
                overlay.at("spidev0").strings("status", "okay"),
                module.wirings().get(0).clock());
        if (module.datasheet().offers(PinRole.RESET)) {
            overlay.wire(POWER_DOWN_GPIO, PinRole.RESET, UNCLAIMED);
        }
        if (module.datasheet().offers(PinRole.INTERRUPT)) {
            overlay.wire(INTERRUPT_GPIO, PinRole.INTERRUPT, UNCLAIMED);
        }
        overlay.note("Linux has no driver for the " + module.controller().part().name()
                + ": a program draws through /dev/spidev0.0, at no more than "
                + module.bootClock().value() + " until the chip has booted. The generated Java driver keeps to that.");
    }
}
