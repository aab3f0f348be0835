package dev.panelgen.dcs;

/** For generated code: a command of a DCS chip. Only the enum in a controller class implements this. */
public interface Opcode {
    /** {@return the command's first byte} */
    int code();

    /** {@return the command's mnemonic} */
    String name();
}
