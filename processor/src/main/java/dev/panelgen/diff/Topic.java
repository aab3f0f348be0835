package dev.panelgen.diff;

/** The sections of a report, in their order. */
enum Topic {
    MODULE("Module"),
    INIT("Init traffic"),
    CLOCKS("Default clocks"),
    LIMITS("Limits"),
    PINS("Pins and straps"),
    GLASS("Glass"),
    TOUCH("Touch"),
    CONTROLLER("Controller"),
    API("Java API"),
    PROSE("Notes, errata and citations");

    private final String title;

    Topic(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }
}
