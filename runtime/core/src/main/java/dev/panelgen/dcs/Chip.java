package dev.panelgen.dcs;

import dev.panelgen.bus.BusException;
import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.dcs.DcsProtocol.Field;
import dev.panelgen.dcs.DcsProtocol.Role;
import dev.panelgen.dcs.link.Link;
import dev.panelgen.display.DisplayException;
import dev.panelgen.pixel.PixelStream;
import dev.panelgen.update.WindowCost;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The one way to the chip: every command passes here, waits for its turn and is noted in the {@link ChipState}. */
final class Chip {
    final DcsPanel panel;
    final DcsProtocol protocol;
    final ChipState state;
    private final Link link;
    private final MonotonicClock clock;
    private final Pauses pauses;
    private final Optional<String> missingReadPin;
    private final int[] parameters = new int[6];

    Chip(DcsPanel panel, DcsProtocol protocol, Link link, Optional<String> missingReadPin) {
        this.panel = panel;
        this.protocol = protocol;
        this.link = link;
        this.missingReadPin = missingReadPin;
        clock = link.clock();
        pauses = new Pauses(panel.waits(), clock);
        state = new ChipState(addressModeOfGlass());
    }

    /** Resets by the pin, or by command where there is none. */
    void reset(@Nullable OutputPin pin) {
        if (pin == null) {
            // The module's own power-on reset, or an earlier driver's sleep-out, may still be under way.
            awaitReset();
            send(Role.SOFTWARE_RESET);
        } else {
            pin.set(true);
            pin.set(false);
            holdReset();
            pin.set(true);
        }
        awaitReset();
        state.reset();
        state.lastAddressMode = addressModeOfGlass();
    }

    /** Waits the pulse out even if interrupted, because the next reset, by any driver, starts by ending it. */
    private void holdReset() {
        try {
            pause(panel.resetPulse());
        } catch (BusException e) {
            if (Thread.interrupted()) {
                try {
                    pause(panel.resetPulse());
                } finally {
                    Thread.currentThread().interrupt();
                }
            }
            throw e;
        }
    }

    /** A chip that was awake takes the longest of its pauses to reset, and could lose what it is sent meanwhile. */
    private void awaitReset() {
        pauses.startAfterReset();
        pauses.awaitAll();
    }

    void pause(Duration duration) {
        clock.sleepNanos(duration.toNanos());
    }

    void awaitAllPauses() {
        pauses.awaitAll();
    }

    void send(Role role) {
        send(role, 0, 0);
    }

    /** Sends a command whose parameters are the low bytes of a number, the highest first. */
    void send(Role role, long value, int length) {
        for (int i = 0; i < length; i++) {
            parameters[i] = (int) (value >> (8 * (length - 1 - i))) & 0xFF;
        }
        send(protocol.command(role).code(), parameters, length);
    }

    void send(int opcode, int[] bytes, int count) {
        pauses.awaitBefore(opcode);
        Role role = protocol.roleOf(opcode);
        if (role != null) {
            state.observe(role, bytes, count);
        }
        try {
            link.write(opcode, bytes, count);
        } finally {
            // A command whose transfer failed may have arrived all the same.
            pauses.startAfter(opcode);
        }
    }

    void sendPixels(Opcode command, PixelStream pixels, PixelFormat format) {
        pauses.awaitBefore(command.code());
        try {
            link.writePixels(command.code(), pixels, format);
        } finally {
            pauses.startAfter(command.code());
        }
    }

    WindowCost windowCost(PixelFormat format) {
        long bound = link.writeNanos(4);
        return new WindowCost() {
            @Override
            public long bound() {
                return bound;
            }

            @Override
            public long pixels(int count) {
                return link.writePixelsNanos(count, format);
            }
        };
    }

    int[] read(Opcode command, int count) {
        int dummyClocks = requireReadable(command, count);
        pauses.awaitBefore(command.code());
        try {
            return link.read(command.code(), dummyClocks, count);
        } finally {
            pauses.startAfter(command.code());
        }
    }

    void readPixels(Opcode command, int[] pixels, int offset, int count) {
        int dummyClocks = requireReadable(command, 3L * count);
        pauses.awaitBefore(command.code());
        try {
            link.readPixels(command.code(), dummyClocks, pixels, offset, count);
        } finally {
            pauses.startAfter(command.code());
        }
    }

    /** Returns at least 1, or refuses the read. */
    int maxReadPixels(Opcode command) {
        return link.maxReadPixels(requireReadable(command, 3));
    }

    /** Returns the dummy clocks of a read that this link can make, and refuses any other. */
    int requireReadable(Opcode command, long replyBytes) {
        if (missingReadPin.isPresent()) {
            throw new DisplayException(
                    panel.module(),
                    command.name(),
                    "the module has no " + missingReadPin.get() + " pin, so nothing can be read on "
                            + link.hostInterface());
        }
        OptionalInt dummyClocks = link.hostInterface().isParallel()
                ? OptionalInt.of(0)
                : protocol.dummyClocks(command, link.hostInterface());
        Optional<String> refusal = dummyClocks.isPresent()
                ? link.readRefusal(dummyClocks.getAsInt(), replyBytes)
                : Optional.of(
                        "the " + panel.controller() + " spec does not say how many dummy clocks precede the reply on "
                                + link.hostInterface() + ", so its bits cannot be placed");
        if (refusal.isPresent()) {
            throw new DisplayException(panel.module(), command.name(), refusal.get());
        }
        return dummyClocks.getAsInt();
    }

    private int addressModeOfGlass() {
        return panel.glass().colorOrder() == Glass.ColorOrder.BGR ? protocol.mask(Field.BGR) : 0;
    }
}
