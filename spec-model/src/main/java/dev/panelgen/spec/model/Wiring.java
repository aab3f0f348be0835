package dev.panelgen.spec.model;

import dev.panelgen.bus.HostInterface;
import java.util.List;

/**
 * How to connect a module for one interface.
 *
 * @param hostInterface the interface
 * @param pins the pins that carry its bus, without reset and the optional ones; empty if the spec gives no connectors
 * @param straps the pins to tie
 * @param note a remark
 */
public record Wiring(HostInterface hostInterface, List<Use> pins, List<Strap> straps, String note) {
    /**
     * A pin, and what it carries on this interface.
     *
     * @param role the signal
     * @param pin the pin
     */
    public record Use(PinRole role, Pin pin) {}

    /**
     * A pin that is tied to choose this interface.
     *
     * @param pin the pin
     * @param high its level
     */
    public record Strap(Pin pin, boolean high) {}
}
