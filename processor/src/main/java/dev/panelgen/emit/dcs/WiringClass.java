package dev.panelgen.emit.dcs;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.InputPin;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.ParallelBus;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.dcs.DcsParallelWiring;
import dev.panelgen.dcs.DcsSpiWiring;
import dev.panelgen.emit.DriverOptions;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.emit.java.PinDoc;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.emit.java.WiringCode;
import dev.panelgen.emit.timing.CheckerEmitter;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.DcsPixelFormat;
import dev.panelgen.spec.model.DcsWiring;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.timing.rules.Waiver;
import dev.panelgen.units.Frequency;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** One interface of a module: the driver's factory for it, and the builder that the factory returns. */
final class WiringClass {
    private final DcsModule module;
    private final DcsWiring wiring;
    private final HostInterface hostInterface;
    private final ClassName driver;
    private final ClassName name;
    private final Optional<Waiver> waiver;
    private final Optional<Frequency> spiClock;
    private final boolean hasReset;
    private final List<Required> required = new ArrayList<>();

    WiringClass(DcsModule module, DcsWiring wiring, ClassName driver, DriverOptions options) {
        this.module = module;
        this.wiring = wiring;
        this.driver = driver;
        hostInterface = wiring.wiring().hostInterface();
        waiver = options.waiver(hostInterface);
        spiClock = options.spiClock().filter(clock -> hostInterface.isSpi());
        name = driver.nestedClass(JavaNames.type(WiringCode.words(hostInterface)));
        hasReset = module.datasheet().offers(PinRole.RESET);
        required.add(
                hostInterface.isSpi()
                        ? new Required(SpiBus.class, "spi", "the bus, in mode 0, with the module's chip select")
                        : new Required(
                                ParallelBus.class, "bus", "a bus of " + hostInterface.dataLines() + " data lines"));
        if (hostInterface == HostInterface.SPI_4WIRE) {
            required.add(new Required(OutputPin.class, "dc", "drives the data/command line"));
        }
        if (hasReset) {
            required.add(new Required(OutputPin.class, "reset", "drives the reset line"));
        }
    }

    String sampleCall() {
        return WiringCode.factoryName(hostInterface) + "(" + arguments() + ")";
    }

    MethodSpec factory() {
        List<String> pins = new ArrayList<>(PinDoc.signals(wiring.wiring()));
        pins.addAll(PinDoc.pins(module.datasheet(), PinRole.RESET));
        pins.addAll(PinDoc.straps(wiring.wiring()));
        Doc doc = Doc.of("Wires the module for " + title() + PinDoc.source(module.datasheet()) + ".")
                .list(pins)
                .paragraph(Prose.sentence(wiring.wiring().note()))
                .paragraph(hasReset ? "" : "The module has no reset pin, so the driver resets it by command.")
                .paragraph(missingReadPin()
                        .map(pin -> "The module has no " + pin + " pin, so reads are refused.")
                        .orElse(""))
                .paragraph(String.join(" ", RateDocs.describe(wiring))
                        + spiClock.map(clock -> " This driver was generated to write at " + clock + ".")
                                .orElse(""));
        return withRequired(
                        MethodSpec.methodBuilder(WiringCode.factoryName(hostInterface)),
                        doc.returns("the wiring, to add options to and open"))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(name)
                .addStatement("return new $T($L)", name, arguments())
                .build();
    }

    TypeSpec type() {
        ClassName base = ClassName.get(hostInterface.isSpi() ? DcsSpiWiring.class : DcsParallelWiring.class);
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addJavadoc(Doc.of("The options of " + title() + ".").build())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .superclass(ParameterizedTypeName.get(base, name, driver))
                .addMethod(constructor());
        for (DcsPixelFormat format : wiring.pixelFormats()) {
            String isDefault = format == module.pixelFormatOn(wiring) ? ", which is the default" : "";
            type.addMethod(MethodSpec.methodBuilder(JavaNames.member(format.name()))
                    .addJavadoc(Doc.of("{@return this wiring, sending pixels as " + format + isDefault + "}")
                            .build())
                    .addModifiers(Modifier.PUBLIC)
                    .returns(name)
                    .addStatement("return usePixelFormat($L)", ProtocolConstant.pixelFormat(format))
                    .build());
        }
        if (FeatureMethods.hasTearing(module)) {
            type.addMethod(MethodSpec.methodBuilder("tearing")
                    .addJavadoc(Doc.of("{@return this wiring, with the pin that {@code awaitVerticalBlank} watches}")
                            .list(PinDoc.pins(module.datasheet(), PinRole.TEARING))
                            .param("pin", "reads the module's tearing output")
                            .build())
                    .addModifiers(Modifier.PUBLIC)
                    .returns(name)
                    .addParameter(InputPin.class, "pin")
                    .addStatement("return useTearingPin(pin)")
                    .build());
        }
        return type.addMethod(WiringCode.newDriver(driver)).build();
    }

    private MethodSpec constructor() {
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE);
        required.forEach(parameter -> constructor.addParameter(parameter.type, parameter.name));
        CodeBlock limits = CheckerEmitter.reference(driver);
        if (hostInterface.isParallel()) {
            constructor.addStatement("super(bus, $L, $L)", Literals.constant(hostInterface), limits);
        } else {
            constructor.addStatement(
                    "super($L, $L)", hostInterface == HostInterface.SPI_4WIRE ? "spi, dc" : "spi", limits);
        }
        if (hasReset) {
            constructor.addStatement("useResetPin(reset)");
        }
        missingReadPin().ifPresent(pin -> constructor.addStatement("refuseReads($S)", pin));
        constructor.addStatement("usePixelFormat($L)", ProtocolConstant.pixelFormat(module.pixelFormatOn(wiring)));
        spiClock.ifPresent(clock -> constructor.addStatement("spiClock($L)", Literals.frequency(clock)));
        waiver.ifPresent(given -> constructor.addStatement("waive($S, $S)", given.symbol(), given.reason()));
        return constructor.build();
    }

    private MethodSpec.Builder withRequired(MethodSpec.Builder method, Doc doc) {
        for (Required parameter : required) {
            method.addParameter(
                    ParameterSpec.builder(parameter.type, parameter.name).build());
            doc.param(parameter.name, parameter.meaning);
        }
        return method.addJavadoc(doc.build());
    }

    private Optional<String> missingReadPin() {
        return FeatureMethods.canRead(module, hostInterface)
                ? Optional.empty()
                : Optional.of(hostInterface.isSpi() ? "MISO" : "RD");
    }

    private String arguments() {
        return required.stream().map(Required::name).collect(Collectors.joining(", "));
    }

    private String title() {
        if (hostInterface.isParallel()) {
            return "the " + hostInterface.dataLines() + "-bit 8080 bus";
        }
        return hostInterface == HostInterface.SPI_4WIRE ? "4-wire SPI" : "3-wire SPI";
    }

    private record Required(Class<?> type, String name, String meaning) {}
}
