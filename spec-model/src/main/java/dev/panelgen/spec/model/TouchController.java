package dev.panelgen.spec.model;

import dev.panelgen.display.Size;
import java.util.List;
import java.util.Optional;

/**
 * A touch chip on I2C.
 *
 * @param part its name and document
 * @param address its usual 7-bit address
 * @param addressChoice the addresses between which the interrupt line chooses during a reset, if it does
 * @param registerBytes the width of a register's number, which is sent high byte first
 * @param points the most fingers that it follows
 * @param range how many values it reports along x and y, if that is the same on every module
 * @param trigger how its interrupt line announces a report
 * @param linux its device-tree binding, if the kernel has a driver
 * @param report what it reports
 * @param firmware how to read its firmware version
 * @param sequences the sequences that it has, in the order of their kinds
 * @param timing its timing tables
 * @param assumptions what its documents leave open
 */
public record TouchController(
        Part part,
        int address,
        Optional<AddressChoice> addressChoice,
        int registerBytes,
        int points,
        Optional<Size> range,
        Trigger trigger,
        Optional<Linux> linux,
        TouchLayout report,
        Optional<TouchStep.Read> firmware,
        List<TouchSequence> sequences,
        List<Table> timing,
        List<String> assumptions)
        implements Controller {
    /** What on the interrupt line means that a report is ready. */
    public enum Trigger {
        /** A falling edge. */
        FALLING,
        /** A rising edge. */
        RISING,
        /** A low level. */
        LOW,
        /** A high level. */
        HIGH
    }

    /**
     * The address for each level of the interrupt line as a reset ends.
     *
     * @param low the address if it is low
     * @param high the address if it is high
     */
    public record AddressChoice(int low, int high) {}

    /**
     * What a device tree says of the chip. A polarity is the flag that the kernel's driver needs, which is not always
     * the pin's own.
     *
     * @param compatible the binding's name
     * @param resetActiveLow whether {@code reset-gpios} is {@code GPIO_ACTIVE_LOW}
     * @param wakeActiveLow whether {@code wake-gpios} is {@code GPIO_ACTIVE_LOW}
     * @param irqGpios whether the driver also needs the interrupt line as {@code irq-gpios}, to drive it
     */
    public record Linux(String compatible, boolean resetActiveLow, boolean wakeActiveLow, boolean irqGpios) {}
}
