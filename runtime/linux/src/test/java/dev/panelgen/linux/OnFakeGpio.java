package dev.panelgen.linux;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test an open chip. Closing only the chip must leave nothing open. */
abstract class OnFakeGpio extends OnFakeKernel {
    FakeGpio fake;
    GpioChip chip;

    @BeforeEach
    void openChip() {
        fake = new FakeGpio(kernel, "pinctrl-rp1");
        chip = GpioChip.open(kernel.host, kernel.add("gpiochip4", fake));
    }

    @AfterEach
    void closeChip() {
        chip.close();
    }
}
