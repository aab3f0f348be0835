package dev.panelgen.emit.eve;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.InputPin;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.emit.DriverOptions;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.emit.java.PartDoc;
import dev.panelgen.emit.java.PinDoc;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.emit.java.WiringCode;
import dev.panelgen.emit.timing.CheckerEmitter;
import dev.panelgen.eve.EveWiring;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.units.Frequency;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** A driver's factory for each interface that its connectors allow, and the builder that they return. */
final class WiringClass {
    private static final String BUS = "the bus, in mode 0, with the module's chip select";

    final ClassName name;
    private final EveModule module;
    private final ClassName driver;
    private final DriverOptions options;
    private final Optional<Frequency> spiClock;

    WiringClass(EveModule module, ClassName driver, DriverOptions options) {
        this.module = module;
        this.driver = driver;
        this.options = options;
        spiClock = options.spiClock();
        name = driver.nestedClass("Wiring");
    }

    String sampleCall() {
        return WiringCode.factoryName(module.interfaces().get(0)) + "(spi)"
                + (module.datasheet().offers(PinRole.RESET) ? ".powerDown(pdN)" : "");
    }

    List<MethodSpec> factories() {
        return module.wirings().stream().map(this::factory).toList();
    }

    private MethodSpec factory(EveModule.RatedWiring rated) {
        HostInterface hostInterface = rated.wiring().hostInterface();
        SpiLanes lanes = Stream.of(SpiLanes.values())
                .filter(candidate -> candidate.count() == hostInterface.dataLines())
                .findFirst()
                .orElseThrow();
        List<String> pins = new ArrayList<>(PinDoc.signals(rated.wiring()));
        pins.addAll(PinDoc.straps(rated.wiring()));
        Doc doc = Doc.of("Wires the module for " + lanes.name().toLowerCase(Locale.ROOT) + " SPI"
                        + PinDoc.source(module.datasheet()) + ".")
                .list(pins)
                .paragraph(Prose.sentence(rated.wiring().note()))
                .paragraph("The chip boots on one lane at up to "
                        + module.bootClock().value() + ". "
                        + PartDoc.fact(
                                "Then the clock may be up to " + rated.clock().value(), rated.clock()) + "."
                        + spiClock.map(clock -> " This driver was generated to run at " + clock + ".")
                                .orElse(""))
                .param("spi", BUS)
                .returns("the wiring, to add pins and options to and open");
        return MethodSpec.methodBuilder(WiringCode.factoryName(hostInterface))
                .addJavadoc(doc.build())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(name)
                .addParameter(SpiBus.class, "spi")
                .addStatement(
                        "return new $T(spi, $L)$L",
                        name,
                        Literals.constant(lanes),
                        options.waiver(hostInterface)
                                .map(waiver -> CodeBlock.of(".waive($S, $S)", waiver.symbol(), waiver.reason()))
                                .orElse(CodeBlock.of("")))
                .build();
    }

    TypeSpec type() {
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addParameter(SpiBus.class, "spi")
                .addParameter(SpiLanes.class, "lanes")
                .addStatement(
                        "super(spi, lanes, $L, $L)",
                        CheckerEmitter.reference(driver),
                        Literals.constant(module.clockSource().value()));
        spiClock.ifPresent(clock -> constructor.addStatement("spiClock($L)", Literals.frequency(clock)));
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addJavadoc(
                        Doc.of("The module's optional pins, and its options.").build())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .superclass(ParameterizedTypeName.get(ClassName.get(EveWiring.class), name, driver))
                .addMethod(constructor.build());
        pin(PinRole.RESET, "powerDown", OutputPin.class, "resets the chip", "the chip is reset by command")
                .ifPresent(method -> type.addMethod(
                        method.addStatement("return usePowerDownPin(pin)").build()));
        pin(PinRole.INTERRUPT, "interrupt", InputPin.class, "shows an interrupt", "the driver polls for interrupts")
                .ifPresent(method -> type.addMethod(
                        method.addStatement("return useInterruptPin(pin)").build()));
        return type.addMethod(WiringCode.newDriver(driver)).build();
    }

    private Optional<MethodSpec.Builder> pin(PinRole role, String method, Class<?> type, String use, String without) {
        if (!module.datasheet().offers(role)) {
            return Optional.empty();
        }
        return Optional.of(MethodSpec.methodBuilder(method)
                .addJavadoc(Doc.of("Adds the pin that " + use + " while it is low. Without it, " + without + ".")
                        .list(PinDoc.pins(module.datasheet(), role))
                        .param("pin", "the host's end of that line")
                        .returns("this wiring")
                        .build())
                .addModifiers(Modifier.PUBLIC)
                .returns(name)
                .addParameter(type, "pin"));
    }
}
