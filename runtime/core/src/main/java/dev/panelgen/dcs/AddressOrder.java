package dev.panelgen.dcs;

/**
 * How the host's columns and pages map to memory: the MX, MY and MV bits of the address mode.
 *
 * @param mirrorX MX: memory columns count from the last
 * @param mirrorY MY: memory rows count from the last
 * @param exchanged MV: the host's columns run along memory rows
 */
public record AddressOrder(boolean mirrorX, boolean mirrorY, boolean exchanged) {
    /** All three bits clear. */
    public static final AddressOrder NORMAL = new AddressOrder(false, false, false);

    /** {@return this order, with MX set} */
    public AddressOrder withMirrorX() {
        return new AddressOrder(true, mirrorY, exchanged);
    }

    /** {@return this order, with MY set} */
    public AddressOrder withMirrorY() {
        return new AddressOrder(mirrorX, true, exchanged);
    }

    /** {@return this order, with MV set} */
    public AddressOrder withExchange() {
        return new AddressOrder(mirrorX, mirrorY, true);
    }
}
