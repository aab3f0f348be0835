package dev.panelgen.simulator.eve.render;

/** Bytes by address. */
@FunctionalInterface
public interface Memory {
    /** The unsigned byte there, or 0 where nothing is mapped. */
    int byteAt(int address);

    default int shortAt(int address) {
        return byteAt(address) | byteAt(address + 1) << 8;
    }

    default int wordAt(int address) {
        return shortAt(address) | shortAt(address + 2) << 16;
    }

    default byte[] bytesAt(int address, int length) {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) byteAt(address + i);
        }
        return bytes;
    }
}
