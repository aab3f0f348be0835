package dev.panelgen.dcs;

/**
 * How the host's columns and pages map to memory: the MX, MY and MV bits of the address mode.
 *
 * @param mirrorX MX: memory columns count from the last
 * @param mirrorY MY: memory rows count from the last
 * @param exchanged MV: the host's columns run along memory rows
 */
public record AddressOrder(boolean mirrorX, boolean mirrorY, boolean exchanged) {}
