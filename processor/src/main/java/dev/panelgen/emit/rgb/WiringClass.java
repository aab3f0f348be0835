package dev.panelgen.emit.rgb;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.PinDoc;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.emit.java.WiringCode;
import dev.panelgen.emit.timing.CheckerEmitter;
import dev.panelgen.rgb.Framebuffer;
import dev.panelgen.rgb.RgbWiring;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.spec.model.RgbModule;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The driver's factories, and the builder that they return. */
final class WiringClass {
    private static final String FRAMEBUFFER = "the memory from which the host scans this panel";
    private static final String RETURNS = "the wiring, to add options to and open";

    private final RgbModule module;
    private final ClassName driver;
    private final ClassName name;
    private final List<ControlPin> pins;

    private record ControlPin(PinRole role, String parameter, String setter, String line) {}

    WiringClass(RgbModule module, ClassName driver) {
        this.module = module;
        this.driver = driver;
        name = driver.nestedClass("Rgb");
        pins = Stream.of(
                        new ControlPin(PinRole.RGB_DISP, "disp", "useDispPin", "DISP"),
                        new ControlPin(PinRole.RESET, "reset", "useResetPin", "the reset line"))
                .filter(pin -> module.hasPin(pin.role()))
                .toList();
    }

    ClassName name() {
        return name;
    }

    String sampleCall() {
        return pins.stream().map(pin -> ", " + pin.parameter()).collect(Collectors.joining("", "rgb(framebuffer", ")"));
    }

    List<MethodSpec> factories() {
        return pins.isEmpty() ? List.of(wired()) : List.of(wired(), withoutPins());
    }

    TypeSpec type() {
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addJavadoc(Doc.of("The options of parallel RGB.").build())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .superclass(ParameterizedTypeName.get(ClassName.get(RgbWiring.class), name, driver))
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(Framebuffer.class, "framebuffer")
                        .addStatement(
                                "super($L, $L, framebuffer)", PanelConstants.PANEL, CheckerEmitter.reference(driver))
                        .build());
        if (!pins.isEmpty()) {
            type.addMethod(pinConstructor());
        }
        if (module.hasPin(PinRole.RESET)) {
            type.addMethod(MethodSpec.methodBuilder("resetPulse")
                    .addJavadoc(Doc.of("{@return this wiring, with another length of the reset pulse}")
                            .param("time", "how long the reset line stays low")
                            .throwsIf(IllegalArgumentException.class, "it is negative, or shorter than the datasheet's")
                            .build())
                    .addModifiers(Modifier.PUBLIC)
                    .returns(name)
                    .addParameter(Duration.class, "time")
                    .addStatement("return useResetPulse(time)")
                    .build());
        }
        return type.addMethod(WiringCode.newDriver(driver)).build();
    }

    private MethodSpec pinConstructor() {
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addParameter(Framebuffer.class, "framebuffer")
                .addStatement("this(framebuffer)");
        pins.forEach(pin -> constructor
                .addParameter(OutputPin.class, pin.parameter())
                .addStatement("$L($L)", pin.setter(), pin.parameter()));
        return constructor.build();
    }

    private MethodSpec wired() {
        List<String> items = new ArrayList<>(PinDoc.signals(module.wiring()));
        pins.forEach(pin -> items.addAll(PinDoc.pins(module.datasheet(), pin.role())));
        items.addAll(PinDoc.straps(module.wiring()));
        return factory(
                "rgb",
                Doc.of("Wires the panel for parallel RGB" + PinDoc.source(module.datasheet()) + ".")
                        .list(items)
                        .paragraph(Prose.sentence(module.wiring().note())),
                pins);
    }

    private MethodSpec withoutPins() {
        String lines = pins.stream().map(ControlPin::line).collect(Collectors.joining(" and "));
        return factory(
                "rgbWithoutPins",
                Doc.of("Wires the panel like {@code rgb}, on a board that ties " + lines + " high or leaves "
                        + (pins.size() == 1 ? "it" : "them")
                        + " to the kernel. Sleeping then blanks the framebuffer."),
                List.of());
    }

    private MethodSpec factory(String method, Doc doc, List<ControlPin> taken) {
        CodeBlock.Builder arguments = CodeBlock.builder().add("framebuffer");
        taken.forEach(pin -> arguments.add(", $L", pin.parameter()));
        return withParameters(MethodSpec.methodBuilder(method), doc, taken, RETURNS)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(name)
                .addStatement("return new $T($L)", name, arguments.build())
                .build();
    }

    private static MethodSpec.Builder withParameters(
            MethodSpec.Builder method, Doc doc, List<ControlPin> taken, String returns) {
        method.addParameter(Framebuffer.class, "framebuffer");
        doc.param("framebuffer", FRAMEBUFFER);
        for (ControlPin pin : taken) {
            method.addParameter(OutputPin.class, pin.parameter());
            doc.param(pin.parameter(), "drives " + pin.line());
        }
        return method.addJavadoc(doc.returns(returns).build());
    }
}
