package dev.panelgen.eve;

import dev.panelgen.display.Size;
import dev.panelgen.eve.EveProtocol.Constant;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** Hands out graphics memory, lowest fit first. It has a lock of its own, as closing an image takes no turn on the bus. */
final class GraphicsMemory {
    private final Chip chip;
    private final int start;
    private final int end;
    private final TreeMap<Integer, Allocation> used = new TreeMap<>();

    GraphicsMemory(Chip chip) {
        this.chip = chip;
        start = chip.protocol.get(Constant.RAM_G);
        end = start + chip.panel.memoryBytes();
    }

    String module() {
        return chip.panel.module();
    }

    Allocation allocate(int bytes) {
        return place("the allocation", bytes, address -> new Allocation(this, address, bytes));
    }

    EveImage allocate(String what, Size size, boolean alpha) {
        return place(what + " of " + size, EveImage.bytes(size), address -> new EveImage(this, address, size, alpha));
    }

    synchronized void free(Allocation allocation) {
        if (used.remove(allocation.start, allocation)) {
            allocation.gone = "was closed";
        }
    }

    synchronized void chipWasReset() {
        used.values().forEach(allocation -> allocation.gone = "was lost when the chip was reset; upload it again");
        used.clear();
    }

    synchronized int freeBytes() {
        return end
                - start
                - used.values().stream().mapToInt(GraphicsMemory::span).sum();
    }

    synchronized boolean isTopFree(int bytes) {
        return used.values().stream().allMatch(allocation -> allocation.start + span(allocation) <= end - bytes);
    }

    private synchronized <A extends Allocation> A place(String what, int bytes, IntFunction<A> at) {
        int address = start;
        int largest = 0;
        for (Allocation next : used.values()) {
            if (next.start - address >= bytes) {
                break;
            }
            largest = Math.max(largest, next.start - address);
            address = next.start + span(next);
        }
        if (end - address < bytes) {
            throw chip.failure("out of graphics memory: " + what + " needs " + bytes + " bytes, and the largest free"
                    + " piece has " + Math.max(largest, end - address) + " (" + freeBytes() + " of " + (end - start)
                    + " are free). Close images that are no longer drawn, or call releaseCanvas()");
        }
        A allocation = at.apply(address);
        used.put(address, allocation);
        return allocation;
    }

    private static int span(Allocation allocation) {
        return (allocation.bytes() + 3) & ~3;
    }
}
