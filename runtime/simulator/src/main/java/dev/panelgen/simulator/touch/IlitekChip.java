package dev.panelgen.simulator.touch;

import dev.panelgen.simulator.recording.Notation;
import dev.panelgen.simulator.wire.Board;
import dev.panelgen.touch.TouchPanel;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The ILI2130, with protocol V6 and report format 0. */
final class IlitekChip extends Chip {
    private static final String SOURCE = "Ilitek's protocol library";
    private static final ResetTimes TIMES =
            new ResetTimes(10 * MS, 600 * MS, "assumed from Linux, ilitek_ts_i2c.c; the true minimum is unknown");
    private static final int POINTS = 10;
    private static final int PACKET_BYTES = 64;
    private static final int COUNT_OFFSET = 61;

    private static final int REPORT = 0x10;
    private static final int PANEL_INFORMATION = 0x20;
    private static final int RANGE = 0x21;
    private static final int SLEEP = 0x30;
    private static final int WAKE = 0x31;
    private static final int FIRMWARE = 0x40;
    private static final int PROTOCOL = 0x42;
    private static final int RESET = 0x60;
    private static final int CHIP_ID = 0x61;
    private static final int BUSY = 0x80;
    private static final int MODE = 0xC0;

    /** What the next read answers. A read with no command before it is a report. */
    private int command = REPORT;

    IlitekChip(TouchPanel panel, Board board) {
        super(panel, board, new Sensor(panel, POINTS, POINTS), TIMES, "07 00 00 00 01 0C 11 43");
    }

    @Override
    void restart() {
        command = REPORT;
    }

    @Override
    boolean answers(int address) {
        return address == panel.address() && !isStarting();
    }

    @Override
    public void write(byte[] bytes, long nanoTime) {
        if (bytes.length == 0) {
            return;
        }
        int code = bytes[0] & 0xFF;
        if ((code >= 0xC1 && code <= 0xCD) || code == 0xF0) {
            throw violation(
                    "command 0x" + Notation.hex(code) + " was sent",
                    "never send 0xC1 to 0xCD or 0xF0, which switch modes or write the firmware",
                    SOURCE);
        }
        command = REPORT;
        switch (code) {
            case SLEEP -> sleep();
            case WAKE -> wake(0);
            case RESET -> start();
            case REPORT, PANEL_INFORMATION, RANGE, FIRMWARE, PROTOCOL, CHIP_ID, BUSY, MODE -> command = code;
            default -> {
                command = code;
                notModelled("command 0x" + Notation.hex(code) + " is ignored and answered with zeros");
            }
        }
    }

    @Override
    public void read(byte[] reply, boolean repeatedStart, long nanoTime) {
        int code = command;
        command = REPORT;
        if (repeatedStart && code != REPORT) {
            throw violation(
                    "the reply to command 0x" + Notation.hex(code) + " was read after a repeated START",
                    "end the command with a STOP, and read in a new transaction",
                    SOURCE);
        }
        byte[] packet = new byte[PACKET_BYTES];
        ByteBuffer out = ByteBuffer.wrap(packet).order(ByteOrder.LITTLE_ENDIAN);
        short width = (short) panel.range().width();
        short height = (short) panel.range().height();
        switch (code) {
            case REPORT -> report(packet);
            case PANEL_INFORMATION ->
                out.putShort(width).putShort(height).put(8, (byte) POINTS).put(10, (byte) 1);
            case RANGE -> out.putShort(4, (short) (width - 1)).putShort(6, (short) (height - 1));
            case FIRMWARE -> out.put(firmware);
            case PROTOCOL -> out.put((byte) 6);
            case CHIP_ID -> out.putShort((short) 0x2130).put(6, "ILI2130000000000".getBytes(StandardCharsets.US_ASCII));
            case BUSY -> out.put((byte) 0x50);
            case MODE -> out.put((byte) 0x5A);
            default -> {}
        }
        out.get(0, reply, 0, Math.min(reply.length, PACKET_BYTES));
    }

    private void report(byte[] packet) {
        if (isAsleep()) {
            return;
        }
        Report report = takeReport();
        if (report.allOnes()) {
            Arrays.fill(packet, (byte) 0xFF);
            return;
        }
        ByteBuffer out = ByteBuffer.wrap(packet).order(ByteOrder.LITTLE_ENDIAN).put((byte) 0x48);
        for (Contact contact : report.contacts()) {
            out.put((byte) ((contact.isTouching() ? 0x40 : 0) | contact.id()));
            out.putShort((short) contact.x()).putShort((short) contact.y());
        }
        out.put(COUNT_OFFSET, (byte)
                (report.impossibleCount() ? POINTS + 1 : report.contacts().size()));
        out.put(PACKET_BYTES - 1, checksum(packet, 0, PACKET_BYTES - 1));
    }
}
