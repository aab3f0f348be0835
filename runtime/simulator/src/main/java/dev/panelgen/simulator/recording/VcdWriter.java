package dev.panelgen.simulator.recording;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** Writes one-bit signals as a value change dump (IEEE 1364, section 18). */
final class VcdWriter {
    private static final class Signal {
        /** Letters only: some readers trip over the legal codes {@code #} and {@code $}. */
        final char code;

        boolean high;

        Signal(int index, boolean high) {
            this.code = (char) (index < 26 ? 'a' + index : 'A' + index - 26);
            this.high = high;
        }
    }

    private final OutputStream out;
    private final long tickPicos;
    private final Map<String, Signal> signals = new HashMap<>();
    private final StringBuilder text = new StringBuilder();
    private long tick;

    VcdWriter(OutputStream out, long tickPicos) {
        this.out = out;
        this.tickPicos = tickPicos;
    }

    void begin(String title, Map<String, Boolean> levels) {
        text.append("$version panelgen simulator $end\n");
        text.append("$comment Simulated, not sampled: all times are exact. $end\n");
        text.append("$timescale ")
                .append(tickPicos == 1000 ? "1 ns" : tickPicos + " ps")
                .append(" $end\n");
        text.append("$scope module ").append(title.replaceAll("\\W", "_")).append(" $end\n");
        levels.forEach((name, high) -> {
            Signal signal = new Signal(signals.size(), high);
            signals.put(name, signal);
            text.append("$var wire 1 " + signal.code + " " + name + " $end\n");
        });
        text.append("$upscope $end\n$enddefinitions $end\n#0\n");
        levels.keySet().forEach(name -> appendLevel(signal(name)));
    }

    void set(long picos, String name, boolean high) throws IOException {
        Signal signal = signal(name);
        if (signal.high == high) {
            return;
        }
        signal.high = high;
        if (picos / tickPicos > tick) {
            tick = picos / tickPicos;
            text.append('#').append(tick).append('\n');
        }
        appendLevel(signal);
        if (text.length() > 1 << 15) {
            flush();
        }
    }

    /** Closes with a later timestamp, without which readers drop the last change. */
    void end(long picos) throws IOException {
        text.append('#').append(Math.max(picos / tickPicos, tick + 1)).append('\n');
        flush();
    }

    private Signal signal(String name) {
        Signal signal = signals.get(name);
        if (signal == null) {
            throw new IllegalStateException("the signal " + name + " was never declared");
        }
        return signal;
    }

    private void appendLevel(Signal signal) {
        text.append(signal.high ? '1' : '0').append(signal.code).append('\n');
    }

    private void flush() throws IOException {
        out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
        text.setLength(0);
    }
}
