package dev.panelgen.simulator.eve.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The display-list words. A field is {@code name:high:low}, and a leading minus marks it as signed. */
public enum Op {
    DISPLAY(0x00, ""),
    BITMAP_SOURCE(0x01, "addr:23:0"),
    CLEAR_COLOR_RGB(0x02, "rgb:23:0"),
    TAG(0x03, "s:7:0"),
    COLOR_RGB(0x04, "rgb:23:0"),
    BITMAP_HANDLE(0x05, "handle:4:0"),
    CELL(0x06, "cell:6:0"),
    BITMAP_LAYOUT(0x07, "format:23:19 stride:18:9 height:8:0"),
    BITMAP_SIZE(0x08, "filter:20:20 wrapx:19:19 wrapy:18:18 width:17:9 height:8:0"),
    ALPHA_FUNC(0x09, "func:10:8 ref:7:0"),
    STENCIL_FUNC(0x0A, "func:18:16 ref:15:8 mask:7:0"),
    BLEND_FUNC(0x0B, "src:5:3 dst:2:0"),
    STENCIL_OP(0x0C, "sfail:5:3 spass:2:0"),
    POINT_SIZE(0x0D, "size:12:0"),
    LINE_WIDTH(0x0E, "width:11:0"),
    CLEAR_COLOR_A(0x0F, "a:7:0"),
    COLOR_A(0x10, "a:7:0"),
    CLEAR_STENCIL(0x11, "s:7:0"),
    CLEAR_TAG(0x12, "s:7:0"),
    STENCIL_MASK(0x13, "mask:7:0"),
    TAG_MASK(0x14, "mask:0:0"),
    BITMAP_TRANSFORM_A(0x15, "p:17:17 -v:16:0"),
    BITMAP_TRANSFORM_B(0x16, "p:17:17 -v:16:0"),
    BITMAP_TRANSFORM_C(0x17, "-v:23:0"),
    BITMAP_TRANSFORM_D(0x18, "p:17:17 -v:16:0"),
    BITMAP_TRANSFORM_E(0x19, "p:17:17 -v:16:0"),
    BITMAP_TRANSFORM_F(0x1A, "-v:23:0"),
    SCISSOR_XY(0x1B, "x:21:11 y:10:0"),
    SCISSOR_SIZE(0x1C, "width:23:12 height:11:0"),
    CALL(0x1D, "dest:15:0"),
    JUMP(0x1E, "dest:15:0"),
    BEGIN(0x1F, "prim:3:0"),
    COLOR_MASK(0x20, "r:3:3 g:2:2 b:1:1 a:0:0"),
    END(0x21, ""),
    SAVE_CONTEXT(0x22, ""),
    RESTORE_CONTEXT(0x23, ""),
    RETURN(0x24, ""),
    MACRO(0x25, "m:0:0"),
    CLEAR(0x26, "color:2:2 stencil:1:1 tag:0:0"),
    VERTEX_FORMAT(0x27, "frac:2:0"),
    BITMAP_LAYOUT_H(0x28, "stride:3:2 height:1:0"),
    BITMAP_SIZE_H(0x29, "width:3:2 height:1:0"),
    PALETTE_SOURCE(0x2A, "addr:21:0"),
    VERTEX_TRANSLATE_X(0x2B, "-x:16:0"),
    VERTEX_TRANSLATE_Y(0x2C, "-y:16:0"),
    NOP(0x2D, ""),
    BITMAP_EXT_FORMAT(0x2E, "format:15:0"),
    BITMAP_SWIZZLE(0x2F, "r:11:9 g:8:6 b:5:3 a:2:0"),
    VERTEX2F(0x40, "-x:29:15 -y:14:0"),
    VERTEX2II(0x80, "x:29:21 y:20:12 handle:11:7 cell:6:0");

    private static final @Nullable Op[] BY_TOP_BYTE = new Op[256];

    static {
        for (Op op : values()) {
            for (int i = 0; i < (op.code < VERTEX2F.code ? 1 : 0x40); i++) {
                BY_TOP_BYTE[op.code + i] = op;
            }
        }
    }

    private record Field(String name, int high, int low, boolean signed) {}

    private final int code;

    @SuppressWarnings("ImmutableEnumChecker") // Filled by the constructor alone.
    private final List<Field> fields = new ArrayList<>();

    Op(int code, String layout) {
        this.code = code;
        for (String field : layout.isEmpty() ? new String[0] : layout.split(" ", -1)) {
            String[] parts = field.replace("-", "").split(":", -1);
            fields.add(
                    new Field(parts[0], Integer.parseInt(parts[1]), Integer.parseInt(parts[2]), field.startsWith("-")));
        }
    }

    public static @Nullable Op of(int word) {
        return BY_TOP_BYTE[word >>> 24];
    }

    /** The word with these values in its fields, each cut to the field's width. */
    public int word(int... values) {
        int word = code << 24;
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            word |= (values[i] & ((2 << (field.high - field.low)) - 1)) << field.low;
        }
        return word;
    }

    int field(int word, int index) {
        Field field = fields.get(index);
        int atTop = word << (31 - field.high);
        int shift = 31 - field.high + field.low;
        return field.signed ? atTop >> shift : atTop >>> shift;
    }

    /** A word as the transcript shows it. */
    public static String describe(int word) {
        Op op = of(word);
        if (op == null) {
            return String.format(Locale.ROOT, "? 0x%08X", word);
        }
        StringBuilder text = new StringBuilder(op.name());
        for (int i = 0; i < op.fields.size(); i++) {
            String name = op.fields.get(i).name;
            int value = op.field(word, i);
            Primitive primitive = op == BEGIN ? Primitive.of(value) : null;
            text.append(' ').append(op.fields.size() > 1 ? name + "=" : "");
            if (primitive != null) {
                text.append(primitive);
            } else {
                boolean hex = name.equals("rgb") || name.equals("addr");
                text.append(String.format(Locale.ROOT, hex ? "0x%06X" : "%d", value));
            }
        }
        return text.toString();
    }
}
