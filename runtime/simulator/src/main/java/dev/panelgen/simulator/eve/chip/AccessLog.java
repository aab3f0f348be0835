package dev.panelgen.simulator.eve.chip;

import dev.panelgen.simulator.Transcript;
import dev.panelgen.simulator.eve.coprocessor.Machine;
import dev.panelgen.simulator.eve.font.Rom;
import dev.panelgen.simulator.eve.render.Op;
import dev.panelgen.simulator.recording.LoggedCommand;
import dev.panelgen.simulator.recording.Notation;
import dev.panelgen.simulator.recording.TranscriptEntry;
import dev.panelgen.simulator.wire.Board;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Writes the transcript's lines for host commands, registers and memory. Reads of one register fold into a line, and so
 * do accesses that carry on from one another: neither the chip's pace nor the bus's largest transfer shows.
 */
final class AccessLog {
    private final Board board;
    private @Nullable Access last;

    AccessLog(Board board) {
        this.board = board;
    }

    void event(String line) {
        board.transcript().addEvent(line);
    }

    void hostCommand(int code, int parameter) {
        HostCommand known = HostCommand.of(code);
        String name = known == null ? "?" : known.name();
        String line = "host  " + name + (known == null ? " " + Notation.hex(code) : "")
                + (parameter != 0 || known == HostCommand.CLKSEL ? " 0x" + Notation.hex(parameter) : "");
        Transcript.Command command =
                new LoggedCommand(board.clock().elapsed(), code, name, List.of(parameter, 0), List.of(), 0);
        board.transcript().add(new Fixed(line, command));
    }

    private record Fixed(String line, Transcript.Command toCommand) implements TranscriptEntry {}

    void access(boolean write, int address, byte[] bytes, boolean served) {
        if (write && isList(address) && address % 4 == 0 && bytes.length > 4) {
            for (int i = 0; i < bytes.length; i += 4) {
                access(true, address + i, Arrays.copyOfRange(bytes, i, Math.min(bytes.length, i + 4)), served);
            }
        } else if (last != null
                && last.isContinuedBy(write, address, served)
                && board.transcript().reopen(last)) {
            last.add(bytes);
        } else {
            last = new Access(board.clock().elapsed(), write, address, served);
            last.add(bytes);
            board.transcript().add(last);
        }
    }

    private static boolean isList(int address) {
        return address >= Machine.RAM_DL && address < Machine.RAM_DL + Core.LIST_BYTES;
    }

    private static final class Access implements TranscriptEntry {
        private final Duration time;
        private final boolean write;
        private final int address;
        private final boolean served;
        private final @Nullable Register register;
        private final CRC32 crc = new CRC32();
        private byte[] first = new byte[0];
        private int length;
        private boolean polled;

        Access(Duration time, boolean write, int address, boolean served) {
            this.time = time;
            this.write = write;
            this.address = address;
            this.served = served;
            register = Register.at(address);
        }

        boolean isContinuedBy(boolean isWrite, int at, boolean isServed) {
            if (register != null) {
                return !write && !isWrite && at == address;
            }
            return isWrite == write && isServed == served && at == address + length && !isList(at);
        }

        void add(byte[] bytes) {
            if (register != null) {
                polled = length > 0;
                length = 0;
            }
            first = Arrays.copyOf(first, Math.min(Notation.MOST_DATA_LISTED, length + bytes.length));
            if (length < first.length) {
                System.arraycopy(bytes, 0, first, length, first.length - length);
            }
            length += bytes.length;
            crc.update(bytes);
        }

        private String name() {
            return register != null ? register.label() : region().name;
        }

        private record Region(String name, int start) {}

        private Region region() {
            if (address < Rom.START) {
                return new Region("RAM_G", 0);
            } else if (address < Rom.END) {
                return new Region("ROM", 0);
            } else if (isList(address)) {
                return new Region("RAM_DL", Machine.RAM_DL);
            } else if (address >= Machine.RAM_CMD && address < Machine.RAM_CMD + Machine.RING_BYTES) {
                return new Region("RAM_CMD", Machine.RAM_CMD);
            } else if (address >= Core.RAM_ERR_REPORT && address < Core.RAM_ERR_REPORT + Core.REPORT_BYTES) {
                return new Region("RAM_ERR_REPORT", Core.RAM_ERR_REPORT);
            }
            return new Region("?", 0);
        }

        @Override
        public String line() {
            // How full the FIFO is depends on all that came before, so only a fault's value is shown.
            if (!write && (register == Register.CMDB_SPACE || register == Register.CMD_READ) && first[0] % 4 == 0) {
                return "poll  " + name();
            }
            int offset = address - (register != null ? register.address() : region().start);
            String place = register == null && region().start == 0
                    ? String.format(Locale.ROOT, " 0x%06X", address)
                    : offset == 0 ? "" : "+" + offset;
            return write
                    ? "write " + name() + place + " = " + value() + (served ? "" : " (lost: the chip is not running)")
                    : (polled ? "poll  " : "read  ") + name() + place + " -> " + value();
        }

        private String value() {
            long number = 0;
            for (int i = Math.min(4, length) - 1; i >= 0; i--) {
                number = number << 8 | (first[i] & 255);
            }
            if (register != null) {
                return String.format(Locale.ROOT, register.isPattern() ? "0x%02X" : "%d", number);
            } else if (isList(address) && length == 4 && address % 4 == 0) {
                return Op.describe((int) number);
            }
            return length > first.length ? Notation.digest(length, "bytes", crc) : Notation.data(first);
        }

        @Override
        public Transcript.Command toCommand() {
            List<Integer> data = length > first.length ? List.of() : Notation.unsigned(first, length);
            return new LoggedCommand(time, address, name(), write ? data : List.of(), write ? List.of() : data, 0);
        }
    }
}
