module com.example {
    requires dev.panelgen.runtime;
}
