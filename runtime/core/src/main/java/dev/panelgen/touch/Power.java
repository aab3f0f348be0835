package dev.panelgen.touch;

import dev.panelgen.bus.NoAcknowledgeException;
import dev.panelgen.touch.TouchChip.Sequence;

/** Chooses among a chip's sequences by the pins that are wired. */
final class Power {
    private final TouchChip chip;
    private final TouchLink link;
    private final int address;
    private final boolean addressGiven;

    Power(TouchWiring<?> wiring, TouchLink link) {
        chip = wiring.chip;
        this.link = link;
        address = wiring.address;
        addressGiven = wiring.addressGiven;
    }

    boolean canReset() {
        return chip.can(Sequence.RESET, link) || chip.can(Sequence.SOFT_RESET, link);
    }

    boolean canSleep() {
        return chip.can(Sequence.SLEEP, link);
    }

    boolean canWake() {
        return chip.can(Sequence.WAKE, link) || chip.can(Sequence.RESET, link);
    }

    /** Resets the chip if the wiring allows, and prepares it. */
    void restart() {
        link.setWake(true);
        if (chip.can(Sequence.RESET, link)) {
            link.useAddress(address);
            chip.reset(link);
        } else {
            link.setReset(true);
            findPerhapsAsleep();
            chip.softReset(link);
        }
        find();
        chip.start(link);
    }

    void wake() {
        if (chip.can(Sequence.WAKE, link)) {
            chip.wake(link);
            chip.start(link);
        } else {
            restart();
        }
    }

    /** An earlier program may have left the chip asleep. */
    private void findPerhapsAsleep() {
        try {
            find();
        } catch (NoAcknowledgeException e) {
            if (!chip.can(Sequence.WAKE, link)) {
                throw e;
            }
            chip.wake(link);
        }
    }

    /** A chip that takes its address from a line which the host did not drive may have taken the other one. */
    private void find() {
        byte[] bytes = new byte[chip.reportLength];
        try {
            chip.read(link, bytes);
        } catch (NoAcknowledgeException first) {
            int tried = link.address();
            boolean chosen = link.drivesInterrupt() && link.drivesReset();
            if (chosen || addressGiven || chip.otherAddress(tried) == tried) {
                throw first;
            }
            link.useAddress(chip.otherAddress(tried));
            try {
                chip.read(link, bytes);
            } catch (NoAcknowledgeException second) {
                link.useAddress(tried);
                first.addSuppressed(second);
                throw first;
            }
        }
    }
}
