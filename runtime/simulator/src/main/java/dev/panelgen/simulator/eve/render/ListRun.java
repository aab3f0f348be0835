package dev.panelgen.simulator.eve.render;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One pass through a display list. Without a surface it draws nothing. */
final class ListRun {
    private static final int STACK_DEPTH = 4;
    private static final int FLASH_SOURCE = 1 << 23;

    /** Far more than the chip has time for in a line. Nested calls could otherwise run for hours. */
    private static final int MOST_STEPS = 1 << 16;

    private final Memory memory;
    private final Handle[] handles;
    private final @Nullable Surface surface;
    private final Consumer<String> notModelled;
    private final Deque<Context> saved = new ArrayDeque<>();
    private final Deque<Integer> returns = new ArrayDeque<>();
    private final Set<List<Integer>> jumpsTaken = new HashSet<>();
    private Context context = new Context();
    private @Nullable Primitive primitive;
    private int next;
    private boolean ended;
    private int vertices;
    private double lastX;
    private double lastY;

    ListRun(Memory memory, Handle[] handles, @Nullable Surface surface, Consumer<String> notModelled) {
        this.memory = memory;
        this.handles = handles;
        this.surface = surface;
        this.notModelled = notModelled;
    }

    void run(int[] list, int[] macros) {
        for (int steps = 0; !ended && next < list.length; steps++) {
            int word = list[next++];
            execute(Op.of(word) == Op.MACRO ? macros[word & 1] : word);
            if (steps == MOST_STEPS) {
                giveUp("runs more than " + MOST_STEPS + " words");
            }
        }
    }

    private void execute(int word) {
        Op op = Op.of(word);
        if (op == null) {
            notModelled.accept(String.format(Locale.ROOT, "display-list opcode 0x%02X: skipped", word >>> 24));
            return;
        }
        switch (op) {
            case DISPLAY -> ended = true;
            case NOP, MACRO -> {}
            case JUMP -> jump(op.field(word, 0));
            case CALL -> call(op.field(word, 0));
            case RETURN -> leaveCall();
            case SAVE_CONTEXT -> save();
            case RESTORE_CONTEXT -> context = saved.isEmpty() ? new Context() : saved.pop();
            case END -> primitive = null;
            case BEGIN -> {
                primitive = Primitive.of(op.field(word, 0));
                vertices = 0;
            }
            case CLEAR -> {
                if (surface != null) {
                    surface.clear(context, op.field(word, 0) == 1, op.field(word, 1) == 1, op.field(word, 2) == 1);
                }
            }
            case VERTEX2F -> {
                double unit = 1.0 / (1 << context.vertexFraction);
                vertex(op.field(word, 0) * unit, op.field(word, 1) * unit, context.handle, context.cell);
            }
            case VERTEX2II -> vertex(op.field(word, 0), op.field(word, 1), op.field(word, 2), op.field(word, 3));
            case BITMAP_SOURCE,
                    BITMAP_LAYOUT,
                    BITMAP_LAYOUT_H,
                    BITMAP_SIZE,
                    BITMAP_SIZE_H,
                    BITMAP_EXT_FORMAT,
                    BITMAP_SWIZZLE -> handles[context.handle].apply(op, word);
            default -> context.apply(op, word);
        }
    }

    private void save() {
        if (saved.size() == STACK_DEPTH) {
            saved.removeLast();
        }
        saved.push(context.copy());
    }

    /** No word branches on a condition, so the same jump under the same calls means an endless loop. */
    private void jump(int destination) {
        List<Integer> place = new ArrayList<>(returns);
        place.add(next);
        if (!jumpsTaken.add(place)) {
            giveUp("loops for ever");
        }
        next = destination;
    }

    private void call(int destination) {
        if (returns.size() == STACK_DEPTH) {
            giveUp("nests more than " + STACK_DEPTH + " calls");
        }
        returns.push(next);
        next = destination;
    }

    private void leaveCall() {
        if (returns.isEmpty()) {
            giveUp("has a RETURN without a CALL");
        } else {
            next = returns.pop();
        }
    }

    private void giveUp(String fault) {
        notModelled.accept("a display list that " + fault + ": drawn up to word " + (next - 1));
        ended = true;
    }

    private void vertex(double givenX, double givenY, int handle, int cell) {
        if (surface == null || primitive == null) {
            return;
        }
        double x = givenX + context.translateX / 16.0;
        double y = givenY + context.translateY / 16.0;
        boolean inPairs = primitive == Primitive.LINES || primitive == Primitive.RECTS;
        if (primitive == Primitive.BITMAPS) {
            bitmap(surface, handles[handle], cell, x, y);
        } else if (primitive == Primitive.POINTS) {
            Shapes.point(surface, context, x, y);
        } else if (inPairs ? vertices % 2 == 1 : vertices > 0) {
            switch (primitive) {
                case LINES, LINE_STRIP -> Shapes.line(surface, context, lastX, lastY, x, y);
                case RECTS -> Shapes.rectangle(surface, context, lastX, lastY, x, y);
                default -> Shapes.edge(surface, context, primitive, lastX, lastY, x, y);
            }
        }
        vertices++;
        lastX = x;
        lastY = y;
    }

    private void bitmap(Surface target, Handle handle, int cell, double x, double y) {
        int code = handle.format == Format.EXTENDED ? handle.extendedFormat : handle.format;
        Format format = Format.of(code);
        if (format == null) {
            notModelled.accept(String.format(Locale.ROOT, "bitmap format 0x%X: not drawn", code));
        } else if ((handle.source & FLASH_SOURCE) != 0) {
            notModelled.accept("bitmaps in flash: not drawn");
        } else {
            new Bitmap(memory, handle, format, cell, context).draw(target, x, y);
        }
    }
}
