package dev.panelgen.emit.devicetree;

import dev.panelgen.dcs.AddressOrder;
import dev.panelgen.dcs.Glass;
import dev.panelgen.failure.Failure;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.DcsCommand.Role;
import dev.panelgen.spec.model.DcsController;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.DcsPixelFormat;
import dev.panelgen.spec.model.DcsStep;
import dev.panelgen.spec.model.Field;
import dev.panelgen.timing.CommandWait;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;

/**
 * The file that Linux's panel-mipi-dbi driver plays to a chip. The driver knows none of the chip's wait rules and sets
 * nothing up itself, so the file holds the waits and commands that a generated driver would add to the init.
 */
final class DbiFirmware {
    private static final byte[] MAGIC_AND_VERSION = "MIPI DBI\0\0\0\0\0\0\0\1".getBytes(StandardCharsets.US_ASCII);
    private static final int DELAY_OPCODE = 0;
    private static final int LARGEST_BYTE = 255;
    private static final long KERNEL_RESET_MILLIS = 120;
    private static final long KERNEL_SOFTWARE_RESET_MILLIS = 5;

    private final DcsModule module;
    private final DcsController controller;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Map<CommandWait, Long> waitEnds = new HashMap<>();
    private final Map<Role, Integer> settings = new EnumMap<>(Role.class);
    private long nowMillis;
    private int addressMode;
    private boolean awake;
    private boolean displayOn;

    private DbiFirmware(DcsModule module) {
        this.module = module;
        controller = module.controller();
    }

    static byte[] of(DcsModule module, DcsPixelFormat format, boolean hasReset) throws GenerationException {
        DbiFirmware file = new DbiFirmware(module);
        file.out.writeBytes(MAGIC_AND_VERSION);
        file.followKernelReset(hasReset);
        for (DcsStep step : module.init()) {
            if (step instanceof DcsStep.Send send) {
                requireEncodable(send);
                file.send(send.opcode(), send.bytes());
            } else {
                file.delay(millis(((DcsStep.Wait) step).duration()));
            }
        }
        file.finish(format);
        return file.out.toByteArray();
    }

    private static void requireEncodable(DcsStep.Send send) throws GenerationException {
        int count = send.bytes().size();
        if (count > LARGEST_BYTE) {
            throw unencodable(send, count + " parameters, and a record of the file holds at most " + LARGEST_BYTE);
        }
        if (send.opcode() == DELAY_OPCODE && count == 1) {
            throw unencodable(send, "opcode 0 and one parameter, which Linux would take as a delay and never send");
        }
    }

    private static GenerationException unencodable(DcsStep.Send send, String reason) {
        return new GenerationException(
                Failure.FIRMWARE_STEP,
                send.position() + ": the panel-mipi-dbi firmware cannot hold this step: " + send.name() + " has "
                        + reason + ". Change the step, or use the generated Java driver.");
    }

    /** What the driver has done before it plays the file. Without a reset line the chip may have been awake. */
    private void followKernelReset(boolean hasReset) {
        Glass glass = module.panel().glass();
        int initial = controller.required(Role.ADDRESS_MODE).resetValue().stream()
                .findFirst()
                .orElse(0);
        addressMode = with(initial, Field.Role.BGR, glass.colorOrder() == Glass.ColorOrder.BGR);
        awake = !hasReset;
        startWaits(OptionalInt.empty());
        nowMillis += hasReset ? KERNEL_RESET_MILLIS : 0;
        follow(opcode(Role.SOFTWARE_RESET), List.of());
        nowMillis += hasReset ? KERNEL_SOFTWARE_RESET_MILLIS : KERNEL_RESET_MILLIS;
    }

    private void finish(DcsPixelFormat format) {
        if (!awake) {
            send(opcode(Role.SLEEP_OUT), List.of());
        }
        int wanted = Objects.requireNonNull(controller.pixelFormats().get(format));
        Integer chosen = settings.get(Role.PIXEL_FORMAT);
        if (chosen == null || formatBits(chosen) != formatBits(wanted)) {
            send(opcode(Role.PIXEL_FORMAT), List.of(wanted));
        }
        AddressOrder upright = module.panel().glass().upright();
        int mode = with(addressMode, Field.Role.MIRROR_X, upright.mirrorX());
        mode = with(mode, Field.Role.MIRROR_Y, upright.mirrorY());
        mode = with(mode, Field.Role.EXCHANGE, upright.exchanged());
        if (settings.getOrDefault(Role.ADDRESS_MODE, -1) != mode) {
            send(opcode(Role.ADDRESS_MODE), List.of(mode));
        }
        if (!displayOn) {
            send(opcode(Role.DISPLAY_ON), List.of());
        }
        // The first frame follows the file at once.
        for (Role role : List.of(Role.COLUMN_ADDRESS, Role.PAGE_ADDRESS, Role.MEMORY_WRITE)) {
            waitBefore(opcode(role));
        }
    }

    private void send(int opcode, List<Integer> bytes) {
        waitBefore(opcode);
        out.write(opcode);
        out.write(bytes.size());
        bytes.forEach(out::write);
        follow(opcode, bytes);
    }

    private void follow(int opcode, List<Integer> bytes) {
        startWaits(OptionalInt.of(opcode));
        boolean reset = opcode == opcode(Role.SOFTWARE_RESET);
        awake = opcode == opcode(Role.SLEEP_OUT) || (awake && !reset && opcode != opcode(Role.SLEEP_IN));
        displayOn = opcode == opcode(Role.DISPLAY_ON) || (displayOn && !reset && opcode != opcode(Role.DISPLAY_OFF));
        if (reset) {
            settings.clear();
        } else if (!bytes.isEmpty() && opcode == opcode(Role.PIXEL_FORMAT)) {
            settings.put(Role.PIXEL_FORMAT, bytes.get(0));
        } else if (!bytes.isEmpty() && opcode == opcode(Role.ADDRESS_MODE)) {
            addressMode = bytes.get(0);
            settings.put(Role.ADDRESS_MODE, addressMode);
        }
    }

    private void startWaits(OptionalInt after) {
        for (CommandWait rule : controller.waits()) {
            if (rule.after().equals(after) && (awake || !rule.onlyIfAwake())) {
                waitEnds.put(rule, nowMillis + millis(rule.minimum()));
            }
        }
    }

    private void waitBefore(int opcode) {
        long end = waitEnds.entrySet().stream()
                .filter(wait -> wait.getKey().before().orElse(opcode) == opcode)
                .mapToLong(Map.Entry::getValue)
                .max()
                .orElse(0);
        delay(end - nowMillis);
    }

    private void delay(long millis) {
        for (long left = millis; left > 0; left -= LARGEST_BYTE) {
            int part = (int) Math.min(left, LARGEST_BYTE);
            out.writeBytes(new byte[] {DELAY_OPCODE, 1, (byte) part});
            nowMillis += part;
        }
    }

    private long formatBits(int parameter) {
        DcsCommand command = controller.required(Role.PIXEL_FORMAT);
        return command.field(Field.Role.PIXEL_FORMAT)
                .map(field -> field.extract(parameter))
                .orElse((long) parameter);
    }

    private int with(int mode, Field.Role role, boolean set) {
        int mask = (int)
                controller.required(Role.ADDRESS_MODE).field(role).orElseThrow().mask();
        return set ? mode | mask : mode & ~mask;
    }

    private int opcode(Role role) {
        return controller.required(role).opcode();
    }

    /** Rounds up, because a wait is a minimum. */
    private static long millis(Duration time) {
        return time.plusNanos(999_999).toMillis();
    }
}
