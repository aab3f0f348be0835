/** The buses, pins and framebuffers of a Linux board. */
module dev.panelgen.linux {
    requires transitive dev.panelgen.runtime;
    requires com.sun.jna;
    requires static org.jspecify;

    exports dev.panelgen.linux;

    provides dev.panelgen.device.DeviceProvider with
            dev.panelgen.linux.provider.LinuxDevices;
}
