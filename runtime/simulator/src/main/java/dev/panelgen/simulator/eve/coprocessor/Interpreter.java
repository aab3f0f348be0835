package dev.panelgen.simulator.eve.coprocessor;

import dev.panelgen.simulator.eve.font.Rom;
import dev.panelgen.simulator.eve.render.Op;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Carries out whole commands. */
final class Interpreter {
    private static final int ADDRESS_SPACE = 1 << 22;
    private static final int NO_FLASH = 0xE001;

    private final Machine machine;
    private final Pen pen;
    private final Images images;
    private Matrix matrix = Matrix.IDENTITY;
    private final Lettering lettering;
    private Widgets widgets;
    private int endOfData;

    Interpreter(Machine machine) {
        this.machine = machine;
        pen = new Pen(machine);
        images = new Images(machine, pen);
        lettering = new Lettering(machine, pen);
        widgets = new Widgets(pen, lettering);
    }

    void execute(Instruction in) {
        Command command = in.command();
        if (command == null) {
            if (Command.isCommand(in.word())) {
                throw new Fault(String.format(Locale.ROOT, "unsupported command 0x%08X", in.word()));
            }
            pen.emit(in.word());
            return;
        }
        Tail tail = in.takeTail();
        switch (command) {
            case NOP, SYNC, STOP -> {}
            case DLSTART -> machine.startList();
            case SWAP -> machine.requestSwap();
            case INTERRUPT -> machine.interruptAfter(Integer.toUnsignedLong(in.get("ms")) * 1_000_000);
            case SETROTATE -> machine.rotate(in.get("r"));
            case COLDSTART -> coldStart();

            case MEMWRITE -> machine.write(in.get("ptr"), tail == null ? new byte[0] : tail.bytes());
            case MEMZERO -> fill(in, 0);
            case MEMSET -> fill(in, in.get("value"));
            case MEMCPY -> machine.write(in.get("dest"), machine.bytesAt(in.get("src"), length(in)));
            case MEMCRC -> result(in, "crc", crc(machine.bytesAt(in.get("ptr"), length(in))));
            case REGREAD -> result(in, "value", machine.wordAt(in.get("ptr")));
            case APPEND -> append(in.get("ptr"), length(in));
            case INFLATE, INFLATE2, LOADIMAGE -> load(command, in, tail);
            case GETPTR -> result(in, "end", endOfData);
            case GETPROPS -> result(in, "ptr", images.lastProperties());
            case SETBITMAP -> images.setBitmap(in.get("source"), in.get("format"), in.get("w"), in.get("h"));

            case LOADIDENTITY -> matrix = Matrix.IDENTITY;
            case TRANSLATE -> matrix = matrix.translated(fixed(in, "tx"), fixed(in, "ty"));
            case SCALE -> matrix = matrix.scaled(fixed(in, "sx"), fixed(in, "sy"));
            case ROTATE -> matrix = matrix.rotated(fixed(in, "angle"));
            case ROTATEAROUND ->
                matrix = matrix.translated(in.get("x"), in.get("y"))
                        .rotated(fixed(in, "angle"))
                        .scaled(fixed(in, "scale"), fixed(in, "scale"))
                        .translated(-in.get("x"), -in.get("y"));
            case SETMATRIX -> pen.emit(matrix.words());
            case GETMATRIX -> result(in, "a", matrix.fixedPoint());
            case BITMAP_TRANSFORM -> fitMatrix(in);

            case SETFONT -> lettering.register(in.get("font"), in.get("ptr"));
            case SETFONT2 -> lettering.bind(in.get("font"), in.get("ptr"), in.get("firstchar"));
            case ROMFONT -> lettering.bindRomFont(in.get("font"), in.get("romslot"));
            case RESETFONTS -> {
                lettering.forgetFonts(Rom.FIRST_FONT);
                pen.emit(Op.SAVE_CONTEXT.word());
                pen.emit(Rom.fontHandles());
                pen.emit(Op.RESTORE_CONTEXT.word());
            }
            case SETBASE -> lettering.setBase(in.get("base"));
            case FILLWIDTH -> lettering.setFillWidth(in.get("px"));
            case TEXT -> lettering.text(in, text(tail));
            case NUMBER -> lettering.number(in);

            case FGCOLOR -> widgets.setForeground(in.get("rgb"));
            case BGCOLOR -> widgets.setBackground(in.get("rgb"));
            case GRADCOLOR -> widgets.setHighlight(in.get("rgb"));
            case SETSCRATCH -> widgets.setScratchHandle(Lettering.checkHandle(in.get("handle")));
            case GRADIENT -> widgets.gradient(in, 0xFF000000 | in.get("rgb0"), 0xFF000000 | in.get("rgb1"));
            case GRADIENTA -> widgets.gradient(in, in.get("argb0"), in.get("argb1"));
            case BUTTON -> widgets.button(in, text(tail));
            case KEYS -> widgets.keys(in, text(tail));
            case TOGGLE -> widgets.toggle(in, text(tail));
            case PROGRESS -> widgets.progress(in);
            case SLIDER -> widgets.slider(in);
            case SCROLLBAR -> widgets.scrollbar(in);
            case GAUGE -> widgets.dials().gauge(in);
            case CLOCK -> widgets.dials().clock(in);
            case DIAL -> widgets.dials().dial(in);
            case SPINNER -> {
                machine.reportNotModelled("CMD_SPINNER: drawn once, and does not move");
                widgets.dials().spinner(in);
                pen.emit(Op.DISPLAY.word());
                machine.requestSwap();
            }

            case FLASHFAST -> answerWithout(command, in, "status", NO_FLASH);
            case CALIBRATE -> answerWithout(command, in, "ok", 0);
            default -> machine.reportNotModelled(command.label() + ": ignored");
        }
    }

    private void coldStart() {
        matrix = Matrix.IDENTITY;
        lettering.reset();
        widgets = new Widgets(pen, lettering);
    }

    private void answerWithout(Command command, Instruction in, String name, int failure) {
        machine.reportNotModelled(command.label() + ": reports failure");
        result(in, name, failure);
    }

    private String text(@Nullable Tail tail) {
        TextTail text = (TextTail) Objects.requireNonNull(tail);
        return text.isFormatted() ? Printf.format(text.text(), text.values(), machine) : text.text();
    }

    private void load(Command command, Instruction in, @Nullable Tail tail) {
        if (tail == null) {
            machine.reportNotModelled(command.label() + " from flash or the media FIFO: ignored");
        } else if (command == Command.LOADIMAGE) {
            endOfData = images.load(in, tail.bytes());
        } else {
            byte[] data = tail.bytes();
            machine.write(in.get("ptr"), data);
            endOfData = in.get("ptr") + data.length;
        }
    }

    private void fill(Instruction in, int value) {
        byte[] bytes = new byte[length(in)];
        Arrays.fill(bytes, (byte) value);
        machine.write(in.get("ptr"), bytes);
    }

    private void append(int address, int length) {
        for (int i = 0; i < length; i += 4) {
            pen.emit(machine.wordAt(address + i));
        }
    }

    private void fitMatrix(Instruction in) {
        Matrix fitted = Matrix.through(three(in, "x"), three(in, "y"), three(in, "tx"), three(in, "ty"));
        if (fitted != null) {
            matrix = fitted;
            pen.emit(matrix.words());
        }
        result(in, "ok", fitted == null ? 0 : -1);
    }

    private static double[] three(Instruction in, String name) {
        return new double[] {in.get(name + 0), in.get(name + 1), in.get(name + 2)};
    }

    private static double fixed(Instruction in, String name) {
        return in.get(name) / 65536.0;
    }

    private static int length(Instruction in) {
        if (Integer.compareUnsigned(in.get("num"), ADDRESS_SPACE) > 0) {
            throw new Fault("length is larger than the memory");
        }
        return in.get("num");
    }

    private static int crc(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }

    /** Overwrites the placeholders in the ring, from the named one on. */
    private void result(Instruction in, String first, int... values) {
        for (int i = 0; i < values.length; i++) {
            ByteBuffer word = ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN);
            int offset = (in.offsetOf(first) + 4 * i) % Machine.RING_BYTES;
            machine.write(Machine.RAM_CMD + offset, word.putInt(values[i]).array());
        }
    }
}
