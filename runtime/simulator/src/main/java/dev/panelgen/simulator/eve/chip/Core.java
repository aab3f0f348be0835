package dev.panelgen.simulator.eve.chip;

import dev.panelgen.eve.EvePanel;
import dev.panelgen.simulator.eve.coprocessor.Machine;
import dev.panelgen.simulator.eve.font.Rom;
import dev.panelgen.simulator.wire.Board;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;

/** The chip from one reset to the next: its address space, and its own time, which runs while it has a clock. */
public final class Core implements Machine {
    static final long NEVER = Long.MAX_VALUE;
    static final int ADDRESS_MASK = 0x3FFFFF;
    static final int LIST_BYTES = 8192;
    static final int RAM_ERR_REPORT = 0x309800;
    static final int REPORT_BYTES = 128;

    private static final int ROM_CHIPID = 0x0C0000;
    private static final int COPROCESSOR_BYTES = 0x2000;
    private static final long ANSWERS_AT = 45_000_000;
    private static final long BOOTED_AT = 50_000_000;
    private static final int CMDFLAG = 0x40;

    private final Board board;
    private final IntSupplier megahertz;
    private final Registers registers;
    private final Scanout scanout;
    private final Fifo fifo;
    private final byte[] graphics;
    private final byte[] coprocessorRam = new byte[COPROCESSOR_BYTES];
    private final Queue<Long> alarms = new PriorityQueue<>();
    private long uptime;

    Core(EvePanel panel, Board board, Rules rules, Trouble trouble, InterruptLine line, IntSupplier megahertz) {
        this.board = board;
        this.megahertz = megahertz;
        graphics = new byte[panel.memoryBytes()];
        new SplittableRandom(815).nextBytes(graphics);
        registers = new Registers(line);
        scanout = new Scanout(this, registers, megahertz);
        fifo = new Fifo(this, registers, board, rules, trouble);
        writeChipId(trouble.chipId);
    }

    void writeChipId(int id) {
        writeWord(ROM_CHIPID, id);
    }

    long uptime() {
        return uptime;
    }

    boolean answers() {
        return uptime >= ANSWERS_AT;
    }

    boolean hasBooted() {
        return uptime >= BOOTED_AT;
    }

    void run(long nanos) {
        long end = uptime + nanos;
        for (long next = nextEvent(); next <= end; next = nextEvent()) {
            uptime = next;
            if (next == scanout.frameEnd()) {
                scanout.endFrame();
                fifo.blanking();
            } else if (next == nextAlarm()) {
                alarms.remove();
                registers.raise(CMDFLAG);
            } else {
                fifo.readWord();
            }
        }
        uptime = end;
        fifo.noteIdleTime();
    }

    private long nextAlarm() {
        return alarms.isEmpty() ? NEVER : alarms.element();
    }

    private long nextEvent() {
        return Math.min(Math.min(scanout.frameEnd(), nextAlarm()), fifo.nextRead());
    }

    long nanosToNextEvent() {
        return Math.max(1, nextEvent() - uptime);
    }

    boolean isBusy() {
        boolean awaitsFrame = registers.isSwapPending() || fifo.awaitsBlanking();
        return fifo.nextRead() != NEVER || (awaitsFrame && scanout.frameEnd() != NEVER);
    }

    /** A register's value, without the side effect of reading it. */
    public int peek(Register register) {
        return switch (register) {
            case ID -> answers() ? register.reset() : 0;
            case CPURESET -> hasBooted() ? registers.get(register) : 2;
            case CLOCK -> (int) (uptime * megahertz.getAsInt() / 1000);
            case TAG -> scanout.queriedTag();
            case CMDB_SPACE -> fifo.space();
            default -> registers.get(register);
        };
    }

    int read(Register register) {
        int value = peek(register);
        if (register == Register.INT_FLAGS) {
            registers.set(register, 0);
        }
        return value;
    }

    @Override
    public int byteAt(int anyAddress) {
        int address = anyAddress & ADDRESS_MASK;
        if (address < graphics.length) {
            return graphics[address] & 255;
        } else if (address < Rom.END) {
            return Rom.byteAt(address);
        } else if (address < RAM_DL + LIST_BYTES) {
            return scanout.listByte(address - RAM_DL);
        }
        Register register = Register.at(address);
        if (register != null) {
            // REG_TAG is worked out by drawing, which a bitmap that lay over it would start again without end.
            int value = register == Register.TAG && scanout.isDrawing() ? 0 : peek(register);
            return value >> (8 * (address - register.address())) & 255;
        }
        return isCoprocessorRam(address) ? coprocessorRam[address - RAM_CMD] & 255 : 0;
    }

    private static boolean isCoprocessorRam(int address) {
        return address >= RAM_CMD && address < RAM_CMD + COPROCESSOR_BYTES;
    }

    void writeWord(int address, int word) {
        write(
                address,
                ByteBuffer.allocate(4)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(word)
                        .array());
    }

    @Override
    public void write(int start, byte[] bytes) {
        int i = 0;
        while (i < bytes.length) {
            int address = (start + i) & ADDRESS_MASK;
            Register register = Register.at(address);
            if (register == null) {
                writeMemory(address, bytes[i++]);
                continue;
            }
            int value = registers.get(register);
            for (int at = address - register.address(); at < register.bytes() && i < bytes.length; at++) {
                value = (value & ~(255 << (8 * at))) | (bytes[i++] & 255) << (8 * at);
            }
            write(register, value);
        }
    }

    void writeMemory(int address, byte value) {
        if (address < graphics.length) {
            graphics[address] = value;
            scanout.invalidate();
        } else if (address >= RAM_DL && address < RAM_DL + LIST_BYTES) {
            scanout.setListByte(address - RAM_DL, value);
        } else if (isCoprocessorRam(address)) {
            coprocessorRam[address - RAM_CMD] = value;
        } else {
            reportNotModelled(String.format(
                    Locale.ROOT,
                    "a write where there is no RAM or register, in page 0x%06X: ignored",
                    address & ~4095));
        }
    }

    private void write(Register register, int unmasked) {
        if (register.writable() == 0) {
            reportNotModelled("a write to the read-only " + register.label() + ": ignored");
            return;
        }
        int before = registers.get(register);
        int value = unmasked & register.writable();
        registers.set(register, value);
        switch (register) {
            case CPURESET -> fifo.setHeld((value & 1) != 0);
            case CMD_READ, CMD_WRITE -> fifo.pointerWritten(register, before);
            case GPIO, GPIOX, GPIO_DIR, GPIOX_DIR -> registers.mirrorGpio(register);
            case PCLK, HCYCLE, VCYCLE -> scanout.retime(value != before);
            case HSIZE, VSIZE, ROTATE, MACRO_0, MACRO_1 -> scanout.invalidate();
            case PLAY, PLAYBACK_PLAY -> {
                registers.set(register, 0);
                reportIfSet(value, "sound: ends at once");
            }
            case SWIZZLE, OUTBITS, RENDERMODE -> reportIfSet(value, register.label() + ": no effect on the picture");
            default -> {}
        }
    }

    private void reportIfSet(int value, String what) {
        if (value != 0) {
            reportNotModelled(what);
        }
    }

    @Override
    public boolean append(int word) {
        int offset = registers.get(Register.CMD_DL) & ~3;
        if (offset < LIST_BYTES) {
            scanout.setListWord(offset / 4, word);
            registers.set(Register.CMD_DL, offset + 4);
        }
        return offset < LIST_BYTES;
    }

    @Override
    public void startList() {
        registers.set(Register.CMD_DL, 0);
    }

    @Override
    public void requestSwap() {
        registers.set(Register.DLSWAP, 2);
    }

    @Override
    public void rotate(int rotation) {
        write(Register.ROTATE, rotation);
    }

    @Override
    public void interruptAfter(long nanos) {
        alarms.add(uptime + nanos);
    }

    @Override
    public void reportNotModelled(String what) {
        board.reportNotModelled(what);
    }

    /** The part of its period for which the BACKLIGHT pin is high. */
    double backlightDuty() {
        return registers.isDispHigh() ? Math.min(128, registers.get(Register.PWM_DUTY)) / 128.0 : 0;
    }

    public Scanout scanout() {
        return scanout;
    }

    Fifo fifo() {
        return fifo;
    }
}
