package dev.panelgen.simulator.eve.coprocessor;

import dev.panelgen.simulator.recording.Notation;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** What follows a command's fixed arguments. Most tails have no length field, and must be read to find their end. */
abstract class Tail {
    final ByteArrayOutputStream content = new ByteArrayOutputStream();

    static @Nullable Tail after(Command command, Instruction arguments) {
        return switch (command) {
            case TEXT, BUTTON, TOGGLE -> new TextTail(arguments.has(Options.FORMAT));
            case KEYS -> new TextTail(false);
            case MEMWRITE, FLASHWRITE, FLASHSPITX -> arguments.get("num") == 0 ? null : counted(arguments.get("num"));
            case INFLATE -> new ZlibTail();
            case INFLATE2 -> isInline(arguments) ? new ZlibTail() : null;
            case LOADIMAGE -> isInline(arguments) ? new MediaTail(false) : null;
            case PLAYVIDEO -> isInline(arguments) ? new MediaTail(true) : null;
            default -> null;
        };
    }

    private static boolean isInline(Instruction arguments) {
        return !arguments.has(Options.MEDIAFIFO | Options.FLASH);
    }

    private static Tail counted(int length) {
        return new Tail() {
            @Override
            boolean addByte(int value) {
                content.write(value);
                return content.size() == length;
            }
        };
    }

    /** Returns whether that byte was the last. */
    abstract boolean addByte(int value);

    /** Returns whether that word was the last. Its bytes after the end are padding. */
    boolean add(int word) {
        for (int shift = 0; shift < 32; shift += 8) {
            if (addByte(word >> shift & 255)) {
                return true;
            }
        }
        return false;
    }

    byte[] bytes() {
        return content.toByteArray();
    }

    String describe() {
        return Notation.data(bytes());
    }
}
