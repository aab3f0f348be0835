package dev.panelgen.simulator.touch;

import dev.panelgen.simulator.recording.Notation;
import dev.panelgen.simulator.wire.Board;
import dev.panelgen.touch.TouchPanel;
import java.util.Arrays;
import java.util.Set;

/** The FT5x06 register map, which the FT5x26 and FT6x36 share. */
final class FocalTechChip extends Chip {
    private static final String SOURCE = "FocalTech FT5x06 datasheet";
    private static final long PULSE_NANOS = 5 * MS;
    private static final long START_NANOS = 300 * MS;

    private static final int MODE = 0x00;
    private static final int GESTURE = 0x01;
    private static final int COUNT = 0x02;
    private static final int FIRST_SLOT = 0x03;
    private static final int SLOT_BYTES = 6;
    private static final int INTERRUPT_MODE = 0xA4;
    private static final int POWER_MODE = 0xA5;
    private static final int FIRMWARE = 0xA6;
    private static final int STATE = 0xA7;
    private static final int MONITOR = 1;
    private static final int HIBERNATE = 3;

    private final byte[] registers = new byte[256];
    private int pointer;
    private int gesture;
    private boolean firstAccess;
    private boolean reportSpoiled;
    private boolean wakeLow;
    private long wakeLowSince;

    FocalTechChip(TouchPanel panel, Board board, String name) {
        // Id 15 marks a slot as invalid.
        super(
                panel,
                board,
                new Sensor(panel, points(name), 15),
                new ResetTimes(PULSE_NANOS, START_NANOS, SOURCE),
                "08");
        restart();
        firstAccess = false;
    }

    private static int points(String name) {
        if (name.startsWith("FT6")) {
            return 2;
        }
        return Set.of("FT5X26", "FT5426", "FT5506", "FT5726").contains(name) ? 10 : 5;
    }

    @Override
    void restart() {
        Arrays.fill(registers, (byte) 0);
        registers[0x80] = 70; // Threshold.
        registers[0x87] = 2; // Delay before monitor mode.
        registers[0x88] = 12; // Scan period.
        registers[STATE] = 1;
        pointer = 0;
        gesture = 0;
        firstAccess = true;
        reportSpoiled = false;
    }

    @Override
    boolean answers(int address) {
        if (wakeLow && address == panel.address()) {
            throw violation("an I2C transfer began while /WAKE was low", "keep it high except to wake", SOURCE);
        }
        return address == panel.address() && !isAsleep();
    }

    @Override
    boolean holdsInterrupt() {
        return registers[INTERRUPT_MODE] == 0;
    }

    @Override
    void reportReady() {
        if (registers[POWER_MODE] == MONITOR) {
            registers[POWER_MODE] = 0;
        }
    }

    void gesture(int code) {
        gesture = code;
        sensor.markUnread();
    }

    void setWakeLine(boolean high) {
        wakeLow = !high;
        if (wakeLow) {
            wakeLowSince = now();
        } else if (isAsleep()) {
            requireAtLeast(PULSE_NANOS, wakeLowSince, "/WAKE was low", SOURCE);
            registers[POWER_MODE] = 0;
            wake(START_NANOS);
        }
    }

    @Override
    public void write(byte[] bytes, long nanoTime) {
        if (bytes.length > 0) {
            pointer = bytes[0] & 0xFF;
        }
        if (bytes.length > 1 && isUnsettled()) {
            notModelled("a write as the first access after a reset, or within 300 ms of it, is taken to be lost");
            return;
        }
        for (int i = 1; i < bytes.length; i++) {
            store(pointer, bytes[i]);
            pointer = (pointer + 1) & 0xFF;
        }
    }

    private void store(int register, byte value) {
        switch (register) {
            case INTERRUPT_MODE, POWER_MODE -> {
                registers[register] = value;
                if (register == POWER_MODE && value == HIBERNATE) {
                    sleep();
                } else {
                    signal();
                }
            }
            case MODE -> {
                if ((value & 0x70) != 0) {
                    notModelled("modes other than operating mode");
                }
            }
            case 0x80, 0x86, 0x87, 0x88, 0x89 -> registers[register] = value;
            default -> notModelled("a write to register 0x" + Notation.hex(register) + " is ignored");
        }
    }

    @Override
    public void read(byte[] reply, boolean repeatedStart, long nanoTime) {
        if (isUnsettled()) {
            Arrays.fill(reply, (byte) 0xFF);
            return;
        }
        if (pointer <= COUNT && pointer + reply.length > COUNT) {
            latch(takeReport());
        }
        registers[FIRMWARE] = firmware[0];
        for (int i = 0; i < reply.length; i++) {
            reply[i] = reportSpoiled && pointer < reportEnd() ? (byte) 0xFF : registers[pointer];
            pointer = (pointer + 1) & 0xFF;
        }
        reportSpoiled = false;
    }

    /** Counts an access, and tells whether it is one that the chip gets wrong. */
    private boolean isUnsettled() {
        boolean unsettled = firstAccess || isStarting();
        firstAccess = false;
        return unsettled;
    }

    private int reportEnd() {
        return FIRST_SLOT + SLOT_BYTES * sensor.points();
    }

    /** Unused slots are zeros, which read as a finger put down at the origin. */
    private void latch(Report report) {
        Arrays.fill(registers, GESTURE, reportEnd(), (byte) 0);
        reportSpoiled = report.allOnes();
        registers[GESTURE] = (byte) gesture;
        if (!report.allOnes() && !report.impossibleCount()) {
            gesture = 0;
        }
        registers[COUNT] = (byte)
                (report.impossibleCount()
                        ? sensor.points() + 1
                        : report.touching().size());
        int at = FIRST_SLOT;
        for (Contact contact : report.contacts()) {
            int event = switch (contact.phase()) {
                case PUT_DOWN -> 0;
                case LIFTED -> 1;
                case HELD -> 2;
            };
            registers[at] = (byte) (event << 6 | (contact.x() >> 8 & 0x0F));
            registers[at + 1] = (byte) contact.x();
            registers[at + 2] = (byte) (contact.id() << 4 | (contact.y() >> 8 & 0x0F));
            registers[at + 3] = (byte) contact.y();
            at += SLOT_BYTES;
        }
    }
}
