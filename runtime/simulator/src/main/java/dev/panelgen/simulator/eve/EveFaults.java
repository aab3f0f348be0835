package dev.panelgen.simulator.eve;

import dev.panelgen.simulator.eve.chip.Trouble;

/** Makes a virtual EVE chip, or the board around it, misbehave. All but a coprocessor fault outlast a reset. */
public sealed interface EveFaults permits Trouble {
    /**
     * Stops the coprocessor now with a fault, until the host recovers it.
     *
     * @param report the text for RAM_ERR_REPORT, of which 127 ASCII characters fit
     */
    void faultCoprocessor(String report);

    /** Makes the coprocessor read nothing more from the FIFO, and report no fault. */
    void stallCoprocessor();

    /** Ends a stall. */
    void resumeCoprocessor();

    /**
     * Sets how fast the coprocessor reads the FIFO.
     *
     * @param bytesPerSecond at least 1; it starts at 1,000,000
     */
    void drainAt(int bytesPerSecond);

    /** Leaves the board without a crystal, so that the chip does not run after CLKEXT. */
    void removeCrystal();

    /**
     * Makes this pass for another chip.
     *
     * @param id the little-endian word at ROM_CHIPID: 0x00011508 on a BT815, and 0x00011608 on a BT816
     */
    void reportChipId(int id);

    /**
     * Makes every byte read FF or 00, while writes still arrive.
     *
     * @param high whether the line is stuck high
     */
    void stickMiso(boolean high);

    /** Lets reads through again. */
    void freeMiso();
}
