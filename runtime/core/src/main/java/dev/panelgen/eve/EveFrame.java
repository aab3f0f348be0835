package dev.panelgen.eve;

import dev.panelgen.eve.EveProtocol.Command;
import dev.panelgen.eve.EveProtocol.Word;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects display-list words and coprocessor commands, and sends them together.
 *
 * <p>A driver has one builder and reuses it, so one thread at a time builds frames. A call that throws adds nothing,
 * and a frame that is never shown is dropped when the next one starts. The protected members are for the generated builder,
 * whose methods are plain encodings:
 *
 * <pre>{@code
 * public Frame tag(int s) {
 *     return putWord(0x03000000 | check.unsigned("TAG s", s, 8));
 * }
 *
 * public Frame text(int x, int y, int font, CharSequence text) {
 *     putCommand(0xFFFFFF0C);
 *     put16(check.signed("CMD_TEXT x", x, 16));
 *     ...
 *     putString(text);
 *     return endCommand();
 * }
 *
 * public int memcrc(int ptr, int num) {
 *     putCommand(0xFFFFFF18);
 *     put32(ptr);
 *     put32(num);
 *     return endWithResults(1)[0];
 * }
 * }</pre>
 *
 * @param <F> the generated builder, which each method returns
 */
public abstract class EveFrame<F extends EveFrame<F>> {
    /** Checks and converts arguments. */
    protected final EveArguments check;

    private final EveDriver<?> driver;
    private final Turns turns;
    private final Engine engine;
    private final EveProtocol protocol;
    private final CommandBuffer buffer;
    private final VertexFormat vertexFormat;
    private final List<EveImage> images = new ArrayList<>();
    private final Runnable sendAll = this::sendAll;
    private State state = State.SENT;
    private boolean hasCanvas;
    private boolean commandSwaps;
    private boolean swaps;
    private boolean writesMemory;
    private boolean partlySent;
    private long listWhenSent;

    /** Takes the channel that the driver hands to its frame factory. */
    protected EveFrame(EveChannel channel) {
        driver = channel.driver;
        turns = channel.turns;
        check = new EveArguments(driver.name());
        engine = channel.engine;
        protocol = engine.chip.protocol;
        buffer = new CommandBuffer(protocol);
        vertexFormat = new VertexFormat(protocol);
        vertexFormat.reset();
    }

    /** {@return this frame, with a vertex of the current primitive, in pixels, in whichever vertex format is set} */
    public final F vertex(double x, double y) {
        int fraction = vertexFormat.fractionBits();
        int bits = Integer.bitCount(protocol.mask(Word.VERTEX2F, 0));
        return putWord(protocol.encode(
                Word.VERTEX2F,
                check.signedFixed("vertex x", x, bits, fraction),
                check.signedFixed("vertex y", y, bits, fraction)));
    }

    /**
     * {@return this frame, with an image whose top left is at (x, y)} The current colour tints it and the current tag
     * marks it. It ends the current primitive.
     *
     * @throws IllegalStateException if the image was closed, or the chip was reset since its upload
     */
    public final F image(EveImage image, int x, int y) {
        use(image);
        buffer.drawImage(image, x, y);
        return self();
    }

    /** {@return this frame, with an image as the bitmap of the current handle, to be scaled, turned or repeated} */
    public final F bitmap(EveImage image) {
        use(image);
        buffer.setBitmap(image);
        return self();
    }

    /**
     * {@return this frame, with the screen's canvas: the pixels that the display's {@code draw} and {@code fill} set}
     * While the frame is shown, those calls change the canvas in place, beneath whatever follows it in the frame.
     */
    public final F canvas() {
        requireBuilding();
        F frame = image(canvasImage(), 0, 0);
        hasCanvas = true;
        return frame;
    }

    /**
     * Ends the frame and sends it, to replace the picture. It waits for room in the FIFO, but not for the chip to draw.
     *
     * @throws CoprocessorFault if the chip has refused a command of this or an earlier frame; this one is dropped
     */
    public final void show() {
        requireBuilding();
        if (state != State.FRAME) {
            throw new IllegalStateException(
                    driver.name() + ": commands() ends with submit(); frame() ends with show()");
        }
        buffer.endList();
        finish("show");
    }

    /** Sends what was collected, as it is, and waits until the coprocessor has run it. */
    public final void submit() {
        requireBuilding();
        state = State.COMMANDS;
        finish("submit");
    }

    /** {@return this frame, with a display-list word} */
    protected final F putWord(int word) {
        requireBuilding();
        buffer.word(word);
        vertexFormat.watch(word);
        return self();
    }

    /** Starts a command. It counts only once it is ended. */
    protected final void putCommand(int word) {
        requireBuilding();
        buffer.begin(word);
        commandSwaps = word == protocol.get(Command.CMD_SWAP);
        if (word == protocol.get(Command.CMD_DLSTART)) {
            vertexFormat.reset();
        }
    }

    /** Says that the command which was started can change graphics memory, and so the canvas. */
    protected final void noteMemoryWrite() {
        writesMemory = true;
    }

    /** Says that the command which was started puts a list on the screen by itself. */
    protected final void noteSwap() {
        commandSwaps = true;
    }

    /** Adds the low 16 bits as an argument. */
    protected final void put16(int value) {
        buffer.put16(value);
    }

    /** Adds a 32-bit argument, at the next multiple of four bytes. */
    protected final void put32(int value) {
        buffer.put32(value);
    }

    /** Adds text as UTF-8 with its terminator. A NUL or an unpaired surrogate in it becomes U+FFFD. */
    protected final void putString(CharSequence text) {
        buffer.putString(text);
    }

    /** Adds two labels as one string, with the chip's separator between them. */
    protected final void putLabels(CharSequence first, CharSequence second) {
        buffer.putLabels(first, second);
    }

    /** Adds bytes. */
    protected final void putData(byte[] data) {
        buffer.putData(data);
    }

    /** {@return this frame, with the command padded to a whole word and ended} */
    protected final F endCommand() {
        buffer.end();
        swaps |= commandSwaps;
        return self();
    }

    /**
     * Ends the command with room for its results, sends all that was collected and waits. The builder stays usable.
     *
     * @param count the number of result words
     * @return the words that the chip wrote
     */
    protected final int[] endWithResults(int count) {
        for (int i = 0; i < count; i++) {
            buffer.put32(0);
        }
        endCommand();
        try {
            return turns.ask("reading a command's result", () -> {
                send();
                return engine.fifo.results(count);
            });
        } catch (RuntimeException e) {
            state = State.SENT;
            throw e;
        }
    }

    final F start(boolean frame) {
        buffer.clear();
        images.clear();
        hasCanvas = false;
        swaps = false;
        writesMemory = false;
        partlySent = false;
        state = frame ? State.FRAME : State.COMMANDS;
        if (frame) {
            putCommand(protocol.get(Command.CMD_DLSTART));
            buffer.end();
        }
        return self();
    }

    private EveImage canvasImage() {
        // The usual case makes no lambda, and so no allocation.
        EveImage ready = engine.canvas.ready();
        return ready != null ? ready : turns.ask("canvas", engine.canvas::prepare);
    }

    private void use(EveImage image) {
        requireBuilding();
        image.requireIn(engine.memory);
        images.add(image);
    }

    private void finish(String operation) {
        try {
            turns.run(operation, sendAll);
        } finally {
            state = State.SENT;
        }
    }

    private void sendAll() {
        send();
        if (state == State.FRAME) {
            engine.listShown(hasCanvas);
        }
        if (state == State.COMMANDS) {
            engine.fifo.drain();
        }
    }

    private void send() {
        for (int i = 0; i < images.size(); i++) {
            images.get(i).requireIn(engine.memory);
        }
        if (partlySent && state == State.FRAME && listWhenSent != engine.lists()) {
            throw new IllegalStateException(driver.name()
                    + ": a result was read in this frame, and its start has since been replaced by other drawing");
        }
        if (writesMemory) {
            engine.canvas.forget();
        }
        engine.fifo.send(buffer);
        if (swaps) {
            swaps = false;
            engine.listShown(hasCanvas);
            listWhenSent = engine.lists();
        }
        if (!partlySent) {
            partlySent = true;
            listWhenSent = engine.lists();
        }
    }

    private void requireBuilding() {
        if (state == State.SENT) {
            throw new IllegalStateException(driver.name() + ": this frame has been sent; start the next with frame()");
        }
    }

    @SuppressWarnings("unchecked") // A subclass names itself as F.
    private F self() {
        return (F) this;
    }

    private enum State {
        FRAME,
        COMMANDS,
        SENT
    }
}
