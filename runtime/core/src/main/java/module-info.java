/** All that a generated driver needs when it runs. */
@SuppressWarnings("module") // The simulator is built later.
module dev.panelgen.runtime {
    requires transitive java.desktop;
    requires static org.jspecify;

    exports dev.panelgen;
    exports dev.panelgen.bus;
    exports dev.panelgen.capture;
    exports dev.panelgen.dcs;
    exports dev.panelgen.device;
    exports dev.panelgen.display;
    exports dev.panelgen.eve;
    exports dev.panelgen.monitor;
    exports dev.panelgen.rgb;
    exports dev.panelgen.timing;
    exports dev.panelgen.touch;
    exports dev.panelgen.units;
    exports dev.panelgen.file to
            dev.panelgen.simulator;
    exports dev.panelgen.relay to
            dev.panelgen.simulator;
    exports dev.panelgen.timing.rules to
            dev.panelgen.simulator;
}
