package dev.panelgen.timing;

import java.util.List;

/** For generated code: what an observer of the wires must know of a chip, to tell which limit holds when. */
public sealed interface WireProtocol {
    /** {@return the pauses that the chip needs} */
    List<CommandWait> waits();

    /**
     * The MIPI Display Command Set.
     *
     * @param waits the pauses that the chip needs
     * @param sleepIn the opcode that puts it to sleep
     * @param sleepOut the opcode that wakes it
     * @param softwareReset the opcode that resets it, and so puts it to sleep
     * @param reads the opcodes that it answers with a register
     * @param memoryReads the opcodes that it answers with display memory
     */
    record Dcs(
            List<CommandWait> waits,
            int sleepIn,
            int sleepOut,
            int softwareReset,
            List<Integer> reads,
            List<Integer> memoryReads)
            implements WireProtocol {
        /** Copies the lists. */
        public Dcs {
            waits = List.copyOf(waits);
            reads = List.copyOf(reads);
            memoryReads = List.copyOf(memoryReads);
        }
    }

    /**
     * An EVE chip, whose reset line is PD_N.
     *
     * @param waits the pause after PD_N rises
     * @param idAddress the register that shows that the chip has booted
     * @param id what it then holds
     * @param spiWidthAddress the register whose two low bits choose one, two or four lanes
     */
    record Eve(List<CommandWait> waits, int idAddress, int id, int spiWidthAddress) implements WireProtocol {
        /** Copies the list. */
        public Eve {
            waits = List.copyOf(waits);
        }
    }

    /** A bare panel, which takes no commands. */
    record Rgb() implements WireProtocol {
        @Override
        public List<CommandWait> waits() {
            return List.of();
        }
    }
}
