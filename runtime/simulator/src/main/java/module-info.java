/** Virtual display modules on a virtual clock, for tests that need no board. */
module dev.panelgen.simulator {
    requires transitive dev.panelgen.runtime;
    requires static org.jspecify;

    exports dev.panelgen.simulator;
    exports dev.panelgen.simulator.benchmark;
    exports dev.panelgen.simulator.dcs;
    exports dev.panelgen.simulator.touch;
    exports dev.panelgen.simulator.eve;
    exports dev.panelgen.simulator.rgb;

    uses dev.panelgen.device.DeviceProvider;
}
