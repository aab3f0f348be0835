package dev.panelgen.simulator.benchmark;

import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.ParallelBus;
import dev.panelgen.bus.Strobe;
import java.util.Arrays;

/** An 8080 bus that only counts. */
record CountingParallel(Meter meter, int width, MonotonicClock clock) implements ParallelBus {
    @Override
    public void writeCommand(int command, Strobe strobe) {
        meter.checksum += command;
        count(false, 1, strobe);
    }

    @Override
    public void writeData(int[] words, int count, Strobe strobe) {
        if (count > 0) {
            meter.checksum = 31 * meter.checksum + words[0] + words[count - 1];
        }
        count(true, count, strobe);
    }

    @Override
    public void read(int command, Strobe write, int[] words, int count, Strobe read) {
        writeCommand(command, write);
        Arrays.fill(words, 0, count, 0);
        count(true, count, read);
    }

    private void count(boolean data, long words, Strobe strobe) {
        meter.setDc(data);
        // Strobe.cycle() would allocate.
        double cycleNanos = (double) (strobe.low().toNanos() + strobe.high().toNanos());
        meter.transfer(words * width, Meter.TRANSFER_NANOS + words * cycleNanos);
    }
}
