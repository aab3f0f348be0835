package dev.panelgen.emit.dcs;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.panelgen.dcs.DcsDriver;
import dev.panelgen.emit.DriverOptions;
import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.JavaFiles;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.emit.java.PartDoc;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.emit.touch.TouchMembers;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.DcsWiring;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Part;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes a module's driver. */
public final class DriverEmitter {
    private DriverEmitter() {}

    /** {@return the driver's file} */
    public static GeneratedFile emit(DcsModule module, DriverOptions options) {
        ClassName driver = ClassName.get(options.packageName(), JavaNames.part(module.name()));
        ControllerNames controller = new ControllerNames(module.controller(), options.packageName());
        List<WiringClass> wirings = new ArrayList<>();
        for (DcsWiring wiring : module.wirings()) {
            wirings.add(new WiringClass(module, wiring, driver, options));
        }
        TypeSpec.Builder type = TypeSpec.classBuilder(driver)
                .addJavadoc(classDoc(module, driver, wirings.get(0)))
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(DcsDriver.class)
                .addField(PanelConstant.of(module, driver))
                .addField(FieldSpec.builder(controller.type, "commands", Modifier.PRIVATE, Modifier.FINAL)
                        .build())
                .addMethod(constructor(driver, controller))
                .addMethods(InitMethods.of(module, controller));
        wirings.forEach(wiring -> type.addMethod(wiring.factory()).addType(wiring.type()));
        type.addMethods(FeatureMethods.of(module, controller));
        TouchMembers.addTo(type, driver, module.datasheet());
        return JavaFiles.of(
                options.packageName(), type.build(), module.datasheet().part());
    }

    private static MethodSpec constructor(ClassName driver, ControllerNames controller) {
        return MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addParameter(
                        ParameterizedTypeName.get(
                                ClassName.get(dev.panelgen.dcs.DcsWiring.class),
                                WildcardTypeName.subtypeOf(Object.class),
                                driver),
                        "wiring")
                .addStatement("super($L, $T.$L, wiring)", PanelConstant.NAME, controller.type, ProtocolConstant.NAME)
                .addStatement("commands = new $T(channel())", controller.type)
                .build();
    }

    private static CodeBlock classDoc(DcsModule module, ClassName driver, WiringClass usual) {
        Part part = module.datasheet().part();
        Doc doc = Doc.of("The " + PartDoc.title(part) + ": "
                        + module.panel().glass().size() + " pixels, driven by the "
                        + Prose.javadoc(module.controller().part().name()) + ".")
                .paragraph(PartDoc.origin(part))
                .example(
                        "try (var display = " + driver.simpleName() + "." + usual.sampleCall() + ".open()) {",
                        "    display.draw(image);",
                        "}");
        List<String> assumptions = new ArrayList<>(RateDocs.assumptions(module));
        if (module.resetPulse().isAssumed()) {
            assumptions.add(PartDoc.fact(
                            "A reset pulse of "
                                    + Literals.describe(module.resetPulse().value()),
                            module.resetPulse())
                    + ".");
        }
        assumptions.addAll(PartDoc.assumptions(module.datasheet().electrical()));
        assumptions.addAll(PartDoc.assumptions(module.datasheet().timing()));
        if (module.controller().command(DcsCommand.Role.MEMORY_READ).isPresent()
                && module.interfaces().stream()
                        .anyMatch(hostInterface ->
                                hostInterface.dataLines() > 8 && FeatureMethods.canRead(module, hostInterface))) {
            assumptions.add(
                    "On 8080 buses wider than 8 bits, pixels are read back in the layout in which RGB666 is written.");
        }
        if (module.controller().command(DcsCommand.Role.PARTIAL_AREA).isPresent()
                && module.controller()
                        .required(DcsCommand.Role.ADDRESS_MODE)
                        .field(Field.Role.REFRESH_UPWARDS)
                        .isPresent()) {
            assumptions.add("A chip that is set to refresh upwards counts the partial area from its last row.");
        }
        return PartDoc.withCaveats(doc, part, assumptions).build();
    }
}
