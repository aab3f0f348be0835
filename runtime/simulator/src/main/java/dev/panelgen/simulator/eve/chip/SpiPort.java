package dev.panelgen.simulator.eve.chip;

import dev.panelgen.simulator.eve.coprocessor.Machine;
import dev.panelgen.simulator.wire.Board;
import dev.panelgen.simulator.wire.SpiDevice;
import dev.panelgen.simulator.wire.SpiTiming;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** Makes reads, writes and host commands of the bytes between two edges of chip select. */
public final class SpiPort implements SpiDevice {
    private static final int HEADER_BYTES = 3;
    private static final int READ = 0;
    private static final int HOST_COMMAND = 1;
    private static final int WRITE = 2;

    private final Board board;
    private final Chip chip;
    private final AccessLog log;

    /** The bytes so far of the register, FIFO word or run of memory that is being accessed. */
    private final ByteArrayOutputStream part = new ByteArrayOutputStream();

    private boolean listening;
    private boolean cutShort;
    private boolean served;
    private int count;
    private int header;
    private int dummyBytes;
    private int address;
    private int partAddress;
    private @Nullable Register register;
    private int latched;

    public SpiPort(Board board, Chip chip) {
        this.board = board;
        this.chip = chip;
        log = new AccessLog(board);
    }

    @Override
    public int exchange(int sent, SpiTiming timing, long start, int index) {
        int reply = 0;
        try {
            if (index == 0) {
                select(timing, start);
            }
            if (listening) {
                reply = take(sent, timing, start);
            }
        } catch (AssertionError violation) {
            listening = false;
            throw violation;
        }
        return chip.trouble().miso.orElse(reply);
    }

    private void select(SpiTiming timing, long start) {
        chip.runUntil(start);
        count = 0;
        header = 0;
        part.reset();
        int width = chip.core().peek(Register.SPI_WIDTH);
        int lanes = 1 << (width & 3);
        dummyBytes = (width & 4) == 0 ? 1 : 2;
        if (chip.isHeldDown()) {
            log.event("lost  a transaction while PD_N is low");
            return;
        }
        chip.rules().checkPoweredUp(start);
        if (timing.lanes().count() != lanes) {
            log.event("lost  a transaction " + timing.lanes().count() + " wide, while the chip's SPI is " + lanes
                    + " wide");
            return;
        }
        if (!chip.core().hasBooted()) {
            chip.rules().checkBootClock(timing.clock());
        }
        served = chip.isRunning() && chip.core().answers();
        listening = true;
    }

    private int take(int sent, SpiTiming timing, long start) {
        int index = count++;
        if (index < HEADER_BYTES) {
            header = header << 8 | sent;
            address = header & Core.ADDRESS_MASK;
            return 0;
        }
        if (kind() == WRITE) {
            // The coprocessor reads on while a long write comes in.
            if (address >= Machine.RAM_DL) {
                chip.runUntil(start + timing.latchNanos(8L * index + 7));
            }
            write(sent);
        } else if (kind() == READ && index >= HEADER_BYTES + dummyBytes) {
            chip.rules().checkReadClock(timing.clock());
            return read();
        }
        return 0;
    }

    private int kind() {
        return header >> 22;
    }

    private int read() {
        if (enterPart() && register != null) {
            latched = served ? chip.core().read(register) : 0;
        }
        int value = register != null
                ? latched >> (8 * (address - register.address())) & 255
                : served ? chip.core().byteAt(address) : 0;
        part.write(chip.trouble().miso.orElse(value));
        advance();
        return value;
    }

    private void write(int value) {
        if (served && header == (WRITE << 22 | Register.CMDB_WRITE.address())) {
            latched = latched >>> 8 | value << 24;
            if ((count - HEADER_BYTES) % 4 == 0) {
                chip.core().fifo().push(latched);
            }
            return;
        }
        enterPart();
        part.write(value);
        if (served && register == null) {
            if (isInRing()) {
                chip.core().fifo().checkRingWrite(address - Machine.RAM_CMD);
            }
            chip.core().writeMemory(address, (byte) value);
        }
        advance();
    }

    /** Returns whether this byte is the first of a part. */
    private boolean enterPart() {
        Register here = Register.at(address);
        if (here != register) {
            finishPart();
        }
        register = here;
        partAddress = part.size() == 0 ? address : partAddress;
        return part.size() == 0;
    }

    private boolean isInRing() {
        return address >= Machine.RAM_CMD && address < Machine.RAM_CMD + Machine.RING_BYTES;
    }

    private void advance() {
        boolean wraps = address == Machine.RAM_CMD + Machine.RING_BYTES - 1;
        address = wraps ? Machine.RAM_CMD : (address + 1) & Core.ADDRESS_MASK;
    }

    private void finishPart() {
        if (part.size() == 0) {
            return;
        }
        byte[] bytes = part.toByteArray();
        part.reset();
        log.access(kind() == WRITE, partAddress, bytes, served);
        if (served && kind() == WRITE && register != null) {
            chip.core().write(partAddress, bytes);
        }
    }

    @Override
    public void expectFailure() {
        cutShort = true;
    }

    @Override
    public void deselect() {
        boolean heard = listening && count >= HEADER_BYTES;
        boolean whole = !cutShort;
        listening = false;
        cutShort = false;
        if (!heard) {
            return;
        }
        chip.catchUp();
        finishPart();
        int dataBytes = count - HEADER_BYTES;
        if (kind() == HOST_COMMAND || (header == 0 && (dataBytes == 0 || !chip.isRunning()))) {
            log.hostCommand(header >> 16, header >> 8 & 255);
            chip.execute(header >> 16, header >> 8 & 255);
        } else if (kind() > WRITE) {
            board.reportNotModelled("a transaction that starts with the bits 11: ignored");
        } else if (served && whole && header == (WRITE << 22 | Register.CMDB_WRITE.address()) && dataBytes % 4 != 0) {
            throw chip.core().fifo().unaligned(dataBytes + " bytes were written to REG_CMDB_WRITE");
        }
    }
}
