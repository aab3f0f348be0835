package dev.panelgen.emit.dcs;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.panelgen.bus.HostInterface;
import dev.panelgen.display.DisplayException;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.DcsCommand.Role;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.Layout;
import dev.panelgen.spec.model.PinRole;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The methods that a driver has only if its controller has the commands for them. */
final class FeatureMethods {
    private final DcsModule module;
    private final ControllerNames controller;
    private final List<MethodSpec> methods = new ArrayList<>();

    private FeatureMethods(DcsModule module, ControllerNames controller) {
        this.module = module;
        this.controller = controller;
    }

    static List<MethodSpec> of(DcsModule module, ControllerNames controller) {
        FeatureMethods features = new FeatureMethods(module, controller);
        features.add(method("commands", Doc.of("{@return the controller's commands, one typed method for each}"))
                .returns(controller.type)
                .addStatement("return commands"));
        features.colours();
        features.lines();
        features.tearing();
        if (canRead(module)) {
            features.reads();
        }
        return features.methods;
    }

    static boolean hasTearing(DcsModule module) {
        return has(module, Role.TEARING_OFF, Role.TEARING_ON)
                && module.datasheet().offers(PinRole.TEARING);
    }

    static boolean canRead(DcsModule module) {
        return module.interfaces().stream().anyMatch(hostInterface -> canRead(module, hostInterface));
    }

    static boolean canRead(DcsModule module, HostInterface hostInterface) {
        return module.datasheet().offers(hostInterface.isSpi() ? PinRole.SPI_MISO : PinRole.PARALLEL_READ);
    }

    private void colours() {
        if (has(module, Role.INVERSION_OFF, Role.INVERSION_ON)) {
            Doc doc = Doc.of("Shows the picture's negative, or the picture as init left it. Memory does not change.");
            addSwitch("setInverted", doc, "inverted", "whether to show the negative", "applyInversion");
        }
        if (has(module, Role.IDLE_OFF, Role.IDLE_ON)) {
            Doc doc = Doc.of("Saves power by showing only eight colours, or shows all again. Memory does not change.");
            addSwitch("setIdle", doc, "idle", "whether to show only the top bit of each channel", "applyIdle");
        }
    }

    private void lines() {
        boolean scrolls = has(module, Role.SCROLL_AREA, Role.SCROLL_START);
        boolean partial = has(module, Role.PARTIAL_AREA, Role.PARTIAL_MODE, Role.NORMAL_MODE);
        if (scrolls || partial) {
            Doc doc = Doc.of(
                    "{@return whether the lines of scrolling and partial mode are rows in the current rotation}"
                            + " Otherwise they are columns: the chip works along one axis of the glass, however the picture is turned.");
            add(method("linesAreRows", doc).returns(TypeName.BOOLEAN).addStatement("return memoryRowsAreScreenRows()"));
        }
        if (scrolls) {
            String offset = "how many lines the picture is moved from where it was drawn; negative for the other way";
            Doc whole = Doc.of("Scrolls the whole screen, as {@link #scroll(int, int, int)} does with no fixed lines.");
            add(withInts("scroll", whole.param("offset", offset), "offset").addStatement("scroll(offset, 0, 0)"));
            Doc doc = Doc.of("Scrolls the picture up or, unless {@link #linesAreRows}, to the left.")
                    .paragraph(
                            "What leaves at one end comes back at the other. No pixels are sent, and drawing keeps"
                                    + " its unscrolled coordinates. This ends partial mode, and a change of rotation ends this.")
                    .param("offset", offset)
                    .param("fixedStart", "the lines at the top or left that stay in place")
                    .param("fixedEnd", "the lines at the bottom or right that stay in place");
            add(withInts("scroll", doc, "offset", "fixedStart", "fixedEnd")
                    .addStatement("applyScroll(offset, fixedStart, fixedEnd)"));
        }
        if (partial) {
            Doc doc = Doc.of("Saves power by showing only a band of rows or, unless {@link #linesAreRows}, of columns.")
                    .paragraph("This ends scrolling, and a change of rotation ends this.")
                    .param("first", "the band's first line, from the top or left")
                    .param("count", "its number of lines");
            add(withInts("setPartialMode", doc, "first", "count").addStatement("applyPartialMode(first, count)"));
        }
        if ((scrolls || partial) && has(module, Role.NORMAL_MODE)) {
            add(method("setNormalMode", Doc.of("Ends scrolling and partial mode."))
                    .addStatement("applyNormalMode()"));
        }
    }

    private void tearing() {
        if (!hasTearing(module)) {
            return;
        }
        Doc signal = Doc.of("Makes the tearing output pulse once a frame, in vertical blanking, or silences it.");
        addSwitch("setTearingSignal", signal, "on", "whether it pulses", "applyTearingSignal");
        Doc doc = Doc.of(
                        "Waits until the chip has finished showing a frame, which is the best moment to start drawing.")
                .paragraph("It first makes the tearing output pulse once a frame. A sleeping module gives no pulses.")
                .param("limit", "the longest to wait")
                .returns("whether vertical blanking began within the limit")
                .throwsIf(IllegalStateException.class, "the wiring has no tearing pin");
        add(method("awaitVerticalBlank", doc)
                .returns(TypeName.BOOLEAN)
                .addParameter(Duration.class, "limit")
                .addStatement("return awaitTearingPulse(limit)"));
    }

    private void reads() {
        addRead("readStatus", Role.READ_STATUS, "status");
        addRead("readPowerMode", Role.READ_POWER_MODE, "power mode");
        if (has(module, Role.MEMORY_READ)) {
            Doc doc = Doc.of("Reads a rectangle back from display memory, at the slower rate for reading.")
                    .param("x", "its left edge")
                    .param("y", "its top edge")
                    .param("width", "its columns")
                    .param("height", "its rows")
                    .returns("its pixels row by row as {@code 0xRRGGBB}, each channel widened from six bits")
                    .throwsIf(IllegalArgumentException.class, "part of it is off the screen")
                    .throwsIf(DisplayException.class, "the wiring cannot read, or the bus fails");
            add(withInts("readPixels", doc, "x", "y", "width", "height")
                    .returns(ControllerNames.INT_ARRAY)
                    .addStatement("return readMemory(x, y, width, height)"));
        }
    }

    private void addRead(String name, Role role, String what) {
        module.controller()
                .command(role)
                .filter(command -> command.isRead() && !(command.reply() instanceof Layout.Stream))
                .ifPresent(command -> add(method(
                                name,
                                Doc.of("{@return the chip's " + what + "} It is read with "
                                        + Prose.javadoc(command.name()) + "."))
                        .returns(controller.replyType(command))
                        .addStatement("return commands.$L()", JavaNames.member(command.name()))));
    }

    private void addSwitch(String name, Doc doc, String parameter, String meaning, String mechanism) {
        add(method(name, doc.param(parameter, meaning))
                .addParameter(TypeName.BOOLEAN, parameter)
                .addStatement("$L($L)", mechanism, parameter));
    }

    private void add(MethodSpec.Builder method) {
        methods.add(method.build());
    }

    private static MethodSpec.Builder withInts(String name, Doc doc, String... parameters) {
        MethodSpec.Builder method = method(name, doc);
        Arrays.stream(parameters).forEach(parameter -> method.addParameter(TypeName.INT, parameter));
        return method;
    }

    private static MethodSpec.Builder method(String name, Doc doc) {
        return MethodSpec.methodBuilder(name).addJavadoc(doc.build()).addModifiers(Modifier.PUBLIC);
    }

    private static boolean has(DcsModule module, Role... roles) {
        return Arrays.stream(roles)
                .allMatch(role -> module.controller().command(role).isPresent());
    }
}
