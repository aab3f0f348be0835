package dev.panelgen.dcs;

/** A command of a DCS chip. The enum of commands in a generated controller class implements this. */
public interface Opcode {
    /** {@return the command's first byte} */
    int code();

    /** {@return the command's mnemonic} */
    String name();
}
