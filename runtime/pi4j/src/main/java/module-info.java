/** The buses and pins of panelgen over Pi4J's devices. */
module dev.panelgen.pi4j {
    requires transitive com.pi4j;
    requires transitive dev.panelgen.runtime;
    requires static org.jspecify;

    exports dev.panelgen.pi4j;
}
