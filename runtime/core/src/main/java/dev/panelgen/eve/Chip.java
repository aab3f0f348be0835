package dev.panelgen.eve;

import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.display.DisplayException;
import dev.panelgen.eve.EveProtocol.Register;
import java.time.Duration;

/** The chip's registers, and the failures that are reported about it. */
final class Chip {
    static final long POLL_NANOS = 1_000_000;

    final EvePanel panel;
    final EveProtocol protocol;
    final Link link;
    final MonotonicClock clock;

    /** What the user called, for the message of a failure. */
    String operation = "open";

    Chip(EvePanel panel, EveProtocol protocol, Link link) {
        this.panel = panel;
        this.protocol = protocol;
        this.link = link;
        clock = link.clock();
    }

    int read(Register register) {
        return link.read(protocol.get(register));
    }

    void write(Register register, int value) {
        link.write(protocol.get(register), value);
    }

    void modify(EveRegister register, int mask, int value) {
        link.write(register, (link.read(register) & ~mask) | (value & mask));
    }

    void poll(EveRegister register, int mask, int expected, Duration limit) {
        long start = clock.nanoTime();
        while (true) {
            // Taken before the read, so that a host that was held up still looks once more.
            boolean late = clock.nanoTime() - start >= nanos(limit);
            int value = link.read(register);
            if ((value & mask) == expected) {
                return;
            }
            if (late) {
                throw failure(Diagnosis.timedOut(protocol, register, value, (value & ~mask) | expected, limit));
            }
            clock.sleepNanos(POLL_NANOS);
        }
    }

    void requireAddressable(int address, int length) {
        if (address < 0 || length < 0 || length > Link.ADDRESSES - address) {
            throw new IllegalArgumentException(panel.module() + ": " + length + " bytes at " + Diagnosis.hex(address)
                    + " are outside the chip's addresses, which end at " + Diagnosis.hex(Link.ADDRESSES - 1));
        }
    }

    DisplayException failure(String reason) {
        return new DisplayException(panel.module(), operation, reason);
    }

    /** Counts a limit that is too long for a {@code long} as for ever. */
    static long nanos(Duration limit) {
        return limit.toSeconds() >= Long.MAX_VALUE / 1_000_000_000 ? Long.MAX_VALUE : limit.toNanos();
    }
}
