package dev.panelgen.emit.touch;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.bus.I2cBus;
import dev.panelgen.bus.InputPin;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.emit.java.PinDoc;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.emit.timing.CheckerEmitter;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.Datasheet;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.ModuleTouch;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.spec.model.TouchStep;
import dev.panelgen.touch.TouchPanel;
import dev.panelgen.touch.TouchWiring;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** What a touch sensor adds to a driver. A module without one gets nothing, so its driver has no {@code touch}. */
public final class TouchMembers {
    private static final String PANEL = "TOUCH";

    private final Datasheet sheet;
    private final ModuleTouch touch;
    private final ClassName driver;
    private final ClassName wiring;
    private final ClassName chip;

    private TouchMembers(Datasheet sheet, ModuleTouch touch, ClassName driver) {
        this.sheet = sheet;
        this.touch = touch;
        this.driver = driver;
        wiring = driver.nestedClass("TouchI2c");
        chip = driver.peerClass(JavaNames.part(touch.controller().part().name()));
    }

    /** Adds the constant, the method and the wiring class to a driver, if its module has touch. */
    public static void addTo(TypeSpec.Builder type, ClassName driver, Datasheet sheet) {
        sheet.touch().map(touch -> new TouchMembers(sheet, touch, driver)).ifPresent(members -> {
            type.addField(members.panel()).addMethod(members.factory()).addType(members.wiring());
            members.firmware().ifPresent(type::addField);
        });
    }

    private FieldSpec panel() {
        TouchPanel panel = touch.panel();
        return FieldSpec.builder(TouchPanel.class, PANEL, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc(Doc.of("The touch sensor " + Doc.cite(touch.source()) + ": the " + chipName() + " at "
                                + Hex.of(panel.address()) + ", which reports " + panel.range() + " positions.")
                        .paragraph(touch.assumptions().isEmpty() ? "" : "Assumed:")
                        .list(touch.assumptions().stream().map(Prose::sentence).toList())
                        .build())
                .initializer(
                        "$T.of(\n$>$>$S, $S, $L, /* screen= */ $L, /* range= */ $L)$L$L$L$<$<",
                        TouchPanel.class,
                        panel.module(),
                        panel.controller(),
                        Hex.of(panel.address()),
                        Literals.size(panel.screen()),
                        Literals.size(panel.range()),
                        panel.mirrorX() ? ".withMirrorX()" : "",
                        panel.mirrorY() ? ".withMirrorY()" : "",
                        panel.swapped() ? ".withSwap()" : "")
                .build();
    }

    private Optional<FieldSpec> firmware() {
        String version = touch.firmware().stream()
                .map(value -> Hex.of(value).substring(2))
                .collect(Collectors.joining(" "));
        return version.isEmpty()
                ? Optional.empty()
                : Optional.of(FieldSpec.builder(
                                String.class, "TOUCH_FIRMWARE", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                        .addJavadoc(Doc.of("The touch firmware that the datasheet lists. A module may have another.")
                                .build())
                        .initializer("$S", version)
                        .build());
    }

    private MethodSpec factory() {
        return MethodSpec.methodBuilder("touch")
                .addJavadoc(Doc.of("Wires the touch sensor. Its events follow this display's rotation.")
                        .list(Stream.of(PinRole.TOUCH_SCL, PinRole.TOUCH_SDA)
                                .flatMap(role -> PinDoc.pins(sheet, role).stream())
                                .toList())
                        .example(
                                "try (var touch = display.touch(i2c).open()) {",
                                "    touch.poll((kind, id, x, y) -> System.out.println(kind + \" \" + x + \", \" + y));",
                                "}")
                        .param("bus", "the I2C bus of the " + chipName())
                        .returns("a wiring to add pins to, and to open")
                        .build())
                .addModifiers(Modifier.PUBLIC)
                .returns(wiring)
                .addParameter(I2cBus.class, "bus")
                .addStatement("return new $T(this, bus)", wiring)
                .build();
    }

    private TypeSpec wiring() {
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addParameter(driver, "display")
                .addParameter(I2cBus.class, "bus")
                .addStatement(
                        "super(display, bus, new $T(), $L, /* points= */ $L, $L)",
                        chip,
                        PANEL,
                        touch.points(),
                        CheckerEmitter.reference(driver));
        TypeSpec.Builder type = TypeSpec.classBuilder(wiring)
                .addJavadoc(Doc.of("How the " + chipName() + " is connected. Each of its pins may be left out.")
                        .build())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .superclass(ParameterizedTypeName.get(ClassName.get(TouchWiring.class), wiring))
                .addMethod(constructor.build());
        pin(PinRole.TOUCH_RESET, "reset", OutputPin.class, "Without it, the board must hold that pin high.")
                .ifPresent(type::addMethod);
        pin(
                        PinRole.TOUCH_INTERRUPT,
                        "interrupt",
                        InputPin.class,
                        "With it, waiting for a touch leaves the bus idle."
                                + (drives(TouchStep.Line.INTERRUPT)
                                        ? " This chip also reads the line, so give a BidirectionalPin if you can."
                                        : ""))
                .ifPresent(type::addMethod);
        if (!sheet.connectors().isEmpty() || drives(TouchStep.Line.WAKE)) {
            pin(PinRole.TOUCH_WAKE, "wake", OutputPin.class, "Without it, the board must hold that pin high.")
                    .ifPresent(type::addMethod);
        }
        return type.build();
    }

    private boolean drives(TouchStep.Line line) {
        return touch.controller().sequences().stream()
                .flatMap(sequence -> sequence.steps().stream())
                .anyMatch(step -> step instanceof TouchStep.Drive drive && drive.line() == line);
    }

    private Optional<MethodSpec> pin(PinRole role, String name, Class<?> pinType, String advice) {
        if (!sheet.offers(role)) {
            return Optional.empty();
        }
        return Optional.of(MethodSpec.methodBuilder(name)
                .addJavadoc(Doc.of("Adds the touch chip's " + name + " pin. " + advice)
                        .list(PinDoc.pins(sheet, role))
                        .param("pin", "the host's line")
                        .returns("this wiring")
                        .build())
                .addModifiers(Modifier.PUBLIC)
                .returns(wiring)
                .addParameter(pinType, "pin")
                .addStatement("return use$LPin(pin)", JavaNames.type(name))
                .build());
    }

    private String chipName() {
        return Prose.javadoc(touch.controller().part().name());
    }
}
