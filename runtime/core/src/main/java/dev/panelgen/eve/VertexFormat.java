package dev.panelgen.eve;

import dev.panelgen.eve.EveProtocol.Constant;
import dev.panelgen.eve.EveProtocol.Word;

/** Follows the unit of vertices through a list, so that they can be given in pixels whatever it is. */
final class VertexFormat {
    private final EveProtocol protocol;

    /**
     * A byte for each saved context, holding one more than its fraction bits, so that an empty stack reads zero. As in the
     * chip there is room for four, and a fifth pushes out the oldest.
     */
    private int saved;

    private int fractionBits;

    VertexFormat(EveProtocol protocol) {
        this.protocol = protocol;
    }

    int fractionBits() {
        return fractionBits;
    }

    void reset() {
        saved = 0;
        fractionBits = protocol.get(Constant.VERTEX_FORMAT_DEFAULT);
    }

    void watch(int word) {
        int mask = protocol.mask(Word.VERTEX_FORMAT, 0);
        if ((word & ~mask) == protocol.get(Word.VERTEX_FORMAT)) {
            fractionBits = (word & mask) >> Integer.numberOfTrailingZeros(mask);
        } else if (word == protocol.get(Word.SAVE_CONTEXT)) {
            saved = saved << 8 | (fractionBits + 1);
        } else if (word == protocol.get(Word.RESTORE_CONTEXT)) {
            fractionBits = saved == 0 ? protocol.get(Constant.VERTEX_FORMAT_DEFAULT) : (saved & 0xFF) - 1;
            saved >>>= 8;
        }
    }
}
