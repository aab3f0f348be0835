package dev.panelgen.capture.decode;

import static dev.panelgen.capture.decode.Signal.DC;
import static dev.panelgen.capture.decode.Signal.MISO;
import static dev.panelgen.capture.decode.Signal.MOSI;

import dev.panelgen.capture.meter.SetupAndHold;
import dev.panelgen.timing.Measure;
import dev.panelgen.timing.WireProtocol;

/** DCS over SPI: 8-bit words whose last bit takes the D/C line, or 9-bit words that start with D/C. */
public final class DcsSpiDecoder extends SpiDecoder {
    private final DcsCommands commands;
    private final SetupAndHold dc;
    private final boolean threeWire;
    private final Signal replyLine;
    private int word;
    private int bits;
    private long wordStart;
    private boolean replying;
    private boolean replyBegun;
    private boolean everSelected;

    public DcsSpiDecoder(Bench bench, WireProtocol.Dcs protocol, boolean threeWire) {
        super(bench);
        this.threeWire = threeWire;
        commands = new DcsCommands(bench, protocol);
        dc = new SetupAndHold(meters, Measure.SPI_DC_SETUP, Measure.SPI_DC_HOLD);
        replyLine = bench.has(MISO) ? MISO : MOSI;
    }

    @Override
    public void step(Edges edges) {
        everSelected |= edges.fell(Signal.CS);
        if (!threeWire && edges.moved(DC.bit)) {
            dc.changed(edges.time);
            if (!framed || (replying && edges.fell(DC))) {
                resynchronise();
            }
        }
        if (edges.rose(Signal.RESET)) {
            resynchronise();
        }
        super.step(edges);
    }

    @Override
    long hostLines() {
        return replying ? 0 : MOSI.bit;
    }

    @Override
    boolean isBetweenWords() {
        return bits == 0;
    }

    @Override
    void takeBit(Edges edges) {
        if (bits++ == 0) {
            wordStart = edges.time;
            word = 0;
        }
        word = word << 1 | (edges.isHigh(replying ? replyLine : MOSI) ? 1 : 0);
        if (bits < (threeWire && !replying ? 9 : 8)) {
            return;
        }
        bits = 0;
        if (!threeWire && !replying) {
            dc.taken(edges.time);
        }
        if (replying) {
            replyBegun = true;
            commands.reply(word, wordStart);
        } else if (bench.has(MOSI)) {
            takeWord(edges);
        }
    }

    @Override
    void paused() {
        // Without a chip select that moves, nothing else shows where a reply ends.
        if (!framed || (replying && replyBegun && !everSelected)) {
            resynchronise();
        }
    }

    @Override
    void startedAtRest() {
        framed = true;
    }

    @Override
    void endTransaction() {
        bits = 0;
        replying = false;
        replyBegun = false;
    }

    private void takeWord(Edges edges) {
        if (threeWire ? word < 0x100 : edges.isLow(DC)) {
            commands.command(word, wordStart, edges.time, framed || !threeWire);
            replying = commands.isReading();
        } else {
            commands.data(word & 0xFF, wordStart);
        }
    }

    private void resynchronise() {
        endTransaction();
        framed = true;
    }
}
