package dev.panelgen.simulator.touch;

import dev.panelgen.simulator.touch.InterruptPin.Drive;
import dev.panelgen.simulator.wire.Board;
import dev.panelgen.touch.TouchPanel;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;

/** The GT911: 16-bit registers, a status handshake, and an INT line by which the host sets the address and wakes it. */
final class GoodixChip extends Chip {
    private static final String SOURCE = "Linux, drivers/input/touchscreen/goodix.c";
    private static final long ADDRESS_SETUP_NANOS = 100_000;
    private static final long ADDRESS_HOLD_NANOS = 5 * MS;
    private static final long SYNC_NANOS = 50 * MS;
    private static final ResetTimes TIMES = new ResetTimes(10 * MS, ADDRESS_HOLD_NANOS + SYNC_NANOS, SOURCE);
    private static final int POINTS = 5;
    private static final int POINT_BYTES = 8;
    private static final short CONTACT_SIZE = 24;

    private static final int COMMAND = 0x8040;
    private static final int CONFIGURATION = 0x8047;
    private static final int CHECKSUM = 0x80FF;
    private static final int APPLY = 0x8100;
    private static final int PRODUCT = 0x8140;
    private static final int FIRMWARE = 0x8144;
    private static final int STATUS = 0x814E;
    private static final int REPORT_END = STATUS + 1 + POINTS * POINT_BYTES;

    private final ByteBuffer memory = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    private int address;
    private int pointer;
    private boolean scanned;
    private boolean spoiled;
    private Drive drive = Drive.NONE;
    private long drivenSince;
    private long resetEnd = -ADDRESS_HOLD_NANOS;
    private long asleepSince;

    GoodixChip(TouchPanel panel, Board board) {
        super(panel, board, new Sensor(panel, POINTS, 15), TIMES, "60 10");
        address = panel.address();
        loadDefaults();
    }

    @Override
    void restart() {
        loadDefaults();
        resetEnd = now();
        address = switch (drive) {
            case LOW -> 0x5D;
            case HIGH -> 0x14;
            case NONE -> panel.address();
        };
        if (drive != Drive.NONE) {
            requireAtLeast(ADDRESS_SETUP_NANOS, drivenSince, "before the reset ended, INT had its level", SOURCE);
        }
    }

    private void loadDefaults() {
        Arrays.fill(memory.array(), (byte) 0);
        short width = (short) panel.range().width();
        short height = (short) panel.range().height();
        memory.position(CONFIGURATION + 1).putShort(width).putShort(height).put((byte) POINTS);
        memory.put((byte) 1); // INT falls.
        memory.put(CHECKSUM, checksum(memory.array(), CONFIGURATION, CHECKSUM));
        memory.put(PRODUCT, "911".getBytes(StandardCharsets.US_ASCII));
        memory.position(FIRMWARE + 2).putShort(width).putShort(height);
        scanned = false;
        spoiled = false;
    }

    @Override
    boolean answers(int called) {
        return called == address && !isAsleep() && !isStarting();
    }

    @Override
    void reportReady() {
        scanned = true;
    }

    @Override
    void interruptDriven(Drive next) {
        Drive before = drive;
        long since = drivenSince;
        drive = next;
        drivenSince = now();
        if (isInReset() || before == Drive.NONE) {
            return;
        }
        if (isAsleep()) {
            if (before == Drive.HIGH) {
                requireAtLeast(58 * MS, asleepSince + (now() - since), "the chip slept", SOURCE);
                requireAtLeast(2 * MS, since, "to wake the chip, INT was high", SOURCE);
                wake(SYNC_NANOS);
            }
            return;
        }
        requireAtLeast(ADDRESS_HOLD_NANOS, resetEnd, "after the reset, INT kept its level", SOURCE);
        if (next == Drive.NONE && isStarting()) {
            requireAtLeast(SYNC_NANOS, before == Drive.LOW ? since : now(), "before its release, INT was low", SOURCE);
        }
    }

    @Override
    public void write(byte[] bytes, long nanoTime) {
        if (bytes.length == 1) {
            throw violation("a write had one byte", "a register address has two, high byte first", SOURCE);
        }
        if (bytes.length > 0) {
            pointer = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        }
        for (int i = 2; i < bytes.length; i++) {
            store(pointer, bytes[i]);
            pointer = (pointer + 1) & 0xFFFF;
        }
    }

    private void store(int register, byte value) {
        if (register == STATUS && value == 0) {
            memory.put(STATUS, value);
        } else if (register == COMMAND && value == 5) {
            if (drive != Drive.LOW) {
                notModelled("the sleep command is taken to work although INT is not driven low");
            }
            asleepSince = now();
            sleep();
        } else if (register >= CONFIGURATION && register <= APPLY) {
            memory.put(register, value);
            notModelled("a new configuration reads back but has no effect");
        } else {
            notModelled(String.format(Locale.ROOT, "a write to register 0x%04X is ignored", register));
        }
    }

    @Override
    public void read(byte[] reply, boolean repeatedStart, long nanoTime) {
        boolean asksForStatus = pointer <= STATUS && pointer + reply.length > STATUS;
        // Until the host clears the status, the last report stays.
        if (asksForStatus && memory.get(STATUS) == 0 && (scanned || sensor.isUnread())) {
            scanned = false;
            latch(takeReport());
        }
        memory.put(FIRMWARE, firmware);
        for (int i = 0; i < reply.length; i++) {
            reply[i] = spoiled && pointer >= STATUS && pointer < REPORT_END ? (byte) 0xFF : memory.get(pointer);
            pointer = (pointer + 1) & 0xFFFF;
        }
        spoiled = false;
    }

    /** The records beyond the count keep what they held. */
    private void latch(Report report) {
        spoiled = report.allOnes();
        int count = report.impossibleCount() ? POINTS + 1 : report.touching().size();
        memory.position(STATUS).put((byte) (0x80 | count));
        for (Contact contact : report.touching()) {
            memory.put((byte) contact.id()).putShort((short) contact.x()).putShort((short) contact.y());
            memory.putShort(CONTACT_SIZE).put((byte) 0);
        }
    }
}
