package dev.panelgen.simulator.eve.coprocessor;

import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** A zlib stream. Its content is the inflated data. */
final class ZlibTail extends Tail {
    /** The whole address space. */
    private static final int LARGEST = 1 << 22;

    private final Inflater inflater = new Inflater();
    private final byte[] input = new byte[1];
    private final byte[] output = new byte[1024];

    @Override
    boolean addByte(int value) {
        input[0] = (byte) value;
        inflater.setInput(input);
        try {
            for (int count = inflater.inflate(output); count > 0; count = inflater.inflate(output)) {
                content.write(output, 0, count);
            }
        } catch (DataFormatException e) {
            throw corrupt();
        }
        if (inflater.needsDictionary() || content.size() > LARGEST) {
            throw corrupt();
        }
        boolean finished = inflater.finished();
        if (finished) {
            inflater.end();
        }
        return finished;
    }

    private Fault corrupt() {
        inflater.end();
        return new Fault("corrupted zlib stream");
    }

    @Override
    String describe() {
        return "inflates to " + super.describe();
    }
}
