package dev.panelgen.timing.sequence;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.timing.Limit;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.WireProtocol;
import dev.panelgen.units.Quantity;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Holds a stream of resets and commands against the reset width and the waits, and knows when an EVE chip boots. */
public final class SequenceCheck {
    private static final int HOST_COMMAND_BYTES = 3;
    private static final int EVE_KIND = 0xC00000;
    private static final int EVE_WRITE = 0x800000;
    private static final int EVE_HOST_COMMAND = 0x400000;

    private final WireProtocol protocol;
    private final List<Tally> pulses;
    private final List<Tally> waits;
    private final PendingWaits pending;
    private final Consumer<Limit> onViolation;
    private boolean inReset;
    private long resetStart;
    private Boot boot = Boot.UNKNOWN;

    /** Takes the length of the ticks in which times are given, how far an interval may be off, and who hears of a breach. */
    public SequenceCheck(
            TimingChecker checker,
            HostInterface hostInterface,
            Quantity tick,
            Quantity uncertainty,
            Consumer<Limit> onViolation) {
        this.onViolation = onViolation;
        protocol = checker.protocol();
        pulses = checker.displayLimits(hostInterface).stream()
                .filter(limit -> limit.measure() == Measure.RESET_PULSE)
                .map(limit -> new Tally(limit, tick, uncertainty))
                .toList();
        List<Tally> tallies = protocol.waits().stream()
                .map(wait -> new Tally(wait.limit(), tick, uncertainty))
                .toList();
        waits = tallies;
        pending = new PendingWaits(
                protocol, (rule, start, length) -> note(tallies.get(rule), length, start, onViolation));
    }

    /** Notes that RESET or PD_N fell. */
    public void resetFell(long time) {
        if (!inReset) {
            inReset = true;
            resetStart = time;
            pending.forget();
        }
    }

    /** Notes that RESET or PD_N rose. If its fall was not seen, the pulse is not measured, but the waits are. */
    public void resetRose(long time) {
        pending.reset(time);
        boot = Boot.BOOTING;
        if (inReset) {
            inReset = false;
            pulses.forEach(pulse -> note(pulse, time - resetStart, resetStart, onViolation));
        }
    }

    /** Notes a DCS command, with the times of its opcode's first and last bit. */
    public void command(int opcode, long start, long end) {
        pending.command(opcode, start, end);
    }

    /**
     * {@return whether the boot clock held for an EVE transaction, which is noted} The chip boots from PD_N rising, or from
     * the command that wakes it, until it has shown its ID or is written to.
     *
     * @param header its first three bytes
     * @param length how many bytes it had in all
     * @param reply the first byte of a read's answer, or -1
     * @param start when it began
     */
    public boolean transaction(int header, long length, int reply, long start) {
        pending.command(0, start, start);
        if (header == 0 && length == HOST_COMMAND_BYTES && boot == Boot.UNKNOWN) {
            boot = Boot.BOOTING;
        }
        if ((header & EVE_KIND) == EVE_WRITE) {
            boot = Boot.BOOTED;
        }
        boolean booting = boot == Boot.BOOTING;
        if ((header & EVE_KIND) == EVE_HOST_COMMAND && !booting) {
            boot = Boot.UNKNOWN;
        } else if (protocol instanceof WireProtocol.Eve eve && header == eve.idAddress() && reply == eve.id()) {
            boot = Boot.BOOTED;
        }
        return booting;
    }

    /** {@return the worst case of each rule that was put to the test} */
    public List<LimitResult> results() {
        return Stream.concat(pulses.stream(), waits.stream())
                .flatMap(tally -> tally.result().stream())
                .toList();
    }

    private static void note(Tally tally, long length, long start, Consumer<Limit> onViolation) {
        if (tally.add(length, start)) {
            onViolation.accept(tally.limit());
        }
    }

    private enum Boot {
        UNKNOWN,
        BOOTING,
        BOOTED
    }
}
