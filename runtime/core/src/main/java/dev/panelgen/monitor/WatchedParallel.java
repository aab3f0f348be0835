package dev.panelgen.monitor;

import dev.panelgen.bus.ParallelBus;
import dev.panelgen.bus.Strobe;
import dev.panelgen.relay.Relay;

/** An 8080 bus that tells an observer of its commands. */
record WatchedParallel(ParallelBus bus, Observer observer) implements Relay, ParallelBus {
    @Override
    public void writeCommand(int command, Strobe strobe) {
        long start = observer.now();
        bus.writeCommand(command, strobe);
        observer.command(command & 0xFF, start);
    }

    @Override
    public void writeData(int[] words, int count, Strobe strobe) {
        long start = observer.now();
        bus.writeData(words, count, strobe);
        observer.data(start, count, index -> words[index]);
    }

    @Override
    public void read(int command, Strobe write, int[] words, int count, Strobe read) {
        long start = observer.now();
        bus.read(command, write, words, count, read);
        observer.command(command & 0xFF, start);
        observer.record(start, "reply", count, index -> words[index]);
    }

    @Override
    public int width() {
        return bus.width();
    }
}
