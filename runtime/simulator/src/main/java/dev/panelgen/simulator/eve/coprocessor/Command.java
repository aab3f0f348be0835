package dev.panelgen.simulator.eve.coprocessor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The BT815's coprocessor commands. In a signature a type holds for the names after it: {@code s16}, {@code u16},
 * {@code s32}, {@code u32}, {@code hex} for a word that is shown so, and {@code out} for a result.
 */
enum Command {
    DLSTART(0x00, ""),
    SWAP(0x01, ""),
    INTERRUPT(0x02, "u32 ms"),
    BGCOLOR(0x09, "hex rgb"),
    FGCOLOR(0x0A, "hex rgb"),
    GRADIENT(0x0B, "s16 x0 y0 hex rgb0 s16 x1 y1 hex rgb1"),
    TEXT(0x0C, "s16 x y font u16 options"),
    BUTTON(0x0D, "s16 x y w h font u16 options"),
    KEYS(0x0E, "s16 x y w h font u16 options"),
    PROGRESS(0x0F, "s16 x y w h u16 options val range"),
    SLIDER(0x10, "s16 x y w h u16 options val range"),
    SCROLLBAR(0x11, "s16 x y w h u16 options val size range"),
    TOGGLE(0x12, "s16 x y w font u16 options state"),
    GAUGE(0x13, "s16 x y r u16 options major minor val range"),
    CLOCK(0x14, "s16 x y r u16 options h m s ms"),
    CALIBRATE(0x15, "out ok"),
    SPINNER(0x16, "s16 x y u16 style scale"),
    STOP(0x17, ""),
    MEMCRC(0x18, "hex ptr u32 num out crc"),
    REGREAD(0x19, "hex ptr out value"),
    MEMWRITE(0x1A, "hex ptr u32 num"),
    MEMSET(0x1B, "hex ptr u32 value num"),
    MEMZERO(0x1C, "hex ptr u32 num"),
    MEMCPY(0x1D, "hex dest src u32 num"),
    APPEND(0x1E, "hex ptr u32 num"),
    SNAPSHOT(0x1F, "hex ptr"),
    BITMAP_TRANSFORM(0x21, "s32 x0 y0 x1 y1 x2 y2 tx0 ty0 tx1 ty1 tx2 ty2 out ok"),
    INFLATE(0x22, "hex ptr"),
    GETPTR(0x23, "out end"),
    LOADIMAGE(0x24, "hex ptr u32 options"),
    GETPROPS(0x25, "out ptr w h"),
    LOADIDENTITY(0x26, ""),
    TRANSLATE(0x27, "s32 tx ty"),
    SCALE(0x28, "s32 sx sy"),
    ROTATE(0x29, "s32 angle"),
    SETMATRIX(0x2A, ""),
    SETFONT(0x2B, "u32 font hex ptr"),
    TRACK(0x2C, "s16 x y w h tag"),
    DIAL(0x2D, "s16 x y r u16 options val"),
    NUMBER(0x2E, "s16 x y font u16 options s32 n"),
    SCREENSAVER(0x2F, ""),
    SKETCH(0x30, "s16 x y u16 w h hex ptr u16 format"),
    LOGO(0x31, ""),
    COLDSTART(0x32, ""),
    GETMATRIX(0x33, "out a b c d e f"),
    GRADCOLOR(0x34, "hex rgb"),
    SETROTATE(0x36, "u32 r"),
    SNAPSHOT2(0x37, "u32 format hex ptr s16 x y w h"),
    SETBASE(0x38, "u32 base"),
    MEDIAFIFO(0x39, "hex ptr u32 size"),
    PLAYVIDEO(0x3A, "u32 options"),
    SETFONT2(0x3B, "u32 font hex ptr u32 firstchar"),
    SETSCRATCH(0x3C, "u32 handle"),
    ROMFONT(0x3F, "u32 font romslot"),
    VIDEOSTART(0x40, ""),
    VIDEOFRAME(0x41, "hex dest flagptr"),
    SYNC(0x42, ""),
    SETBITMAP(0x43, "hex source u16 format w h"),
    FLASHERASE(0x44, ""),
    FLASHWRITE(0x45, "hex dest u32 num"),
    FLASHREAD(0x46, "hex dest src u32 num"),
    FLASHUPDATE(0x47, "hex dest src u32 num"),
    FLASHDETACH(0x48, ""),
    FLASHATTACH(0x49, ""),
    FLASHFAST(0x4A, "out status"),
    FLASHSPIDESEL(0x4B, ""),
    FLASHSPITX(0x4C, "u32 num"),
    FLASHSPIRX(0x4D, "hex ptr u32 num"),
    FLASHSOURCE(0x4E, "hex ptr"),
    CLEARCACHE(0x4F, ""),
    INFLATE2(0x50, "hex ptr u32 options"),
    ROTATEAROUND(0x51, "s32 x y angle scale"),
    RESETFONTS(0x52, ""),
    ANIMSTART(0x53, "s32 ch hex aoptr u32 loop"),
    ANIMSTOP(0x54, "s32 ch"),
    ANIMXY(0x55, "s32 ch s16 x y"),
    ANIMDRAW(0x56, "s32 ch"),
    GRADIENTA(0x57, "s16 x0 y0 hex argb0 s16 x1 y1 hex argb1"),
    FILLWIDTH(0x58, "u32 px"),
    APPENDF(0x59, "hex ptr u32 num"),
    ANIMFRAME(0x5A, "s16 x y hex aoptr u32 frame"),
    NOP(0x5B, ""),
    VIDEOSTARTF(0x5F, "");

    /** The offset counts from the end of the command word. */
    record Argument(String name, String type, int offset) {}

    private static final List<Command> ALL = List.of(values());

    private final int code;
    private final int argumentBytes;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable copy.
    private final List<Argument> arguments;

    Command(int code, String signature) {
        this.code = code;
        List<Argument> parsed = new ArrayList<>();
        String type = "";
        int offset = 0;
        for (String token : signature.split(" ", -1)) {
            if (token.matches("[su](16|32)|hex|out|")) {
                type = token;
            } else {
                parsed.add(new Argument(token, type, offset));
                offset += type.endsWith("16") ? 2 : 4;
            }
        }
        arguments = List.copyOf(parsed);
        argumentBytes = (offset + 3) & ~3;
    }

    static boolean isCommand(int word) {
        return word >> 8 == -1;
    }

    static @Nullable Command of(int word) {
        if (isCommand(word)) {
            for (Command command : ALL) {
                if (command.code == (word & 255)) {
                    return command;
                }
            }
        }
        return null;
    }

    List<Argument> arguments() {
        return arguments;
    }

    int argumentBytes() {
        return argumentBytes;
    }

    String label() {
        return "CMD_" + name();
    }
}
