package dev.panelgen.emit.rgb;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.emit.DriverOptions;
import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.JavaFiles;
import dev.panelgen.emit.java.PartDoc;
import dev.panelgen.emit.touch.TouchMembers;
import dev.panelgen.rgb.RgbDriver;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.Part;
import dev.panelgen.spec.model.RgbModule;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes a bare RGB panel's driver. */
public final class RgbDriverEmitter {
    private RgbDriverEmitter() {}

    /** {@return the driver's file} */
    public static GeneratedFile emit(RgbModule module, DriverOptions options) {
        ClassName driver = ClassName.get(options.packageName(), JavaNames.part(module.name()));
        PanelConstants constants = new PanelConstants(module);
        WiringClass wiring = new WiringClass(module, driver);
        TypeSpec.Builder type = TypeSpec.classBuilder(driver)
                .addJavadoc(classDoc(module, driver, wiring, constants))
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(RgbDriver.class)
                .addFields(constants.fields(driver))
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(wiring.name(), "wiring")
                        .addStatement("super(wiring)")
                        .build())
                .addMethods(wiring.factories())
                .addType(wiring.type());
        TouchMembers.addTo(type, driver, module.datasheet());
        return JavaFiles.of(
                options.packageName(), type.build(), module.datasheet().part());
    }

    private static CodeBlock classDoc(
            RgbModule module, ClassName driver, WiringClass wiring, PanelConstants constants) {
        Part part = module.datasheet().part();
        Doc doc = Doc.of("The " + PartDoc.title(part) + ": " + module.panel().size()
                        + " pixels with no controller, which the host scans out of a framebuffer.")
                .paragraph(PartDoc.origin(part))
                .example(
                        "try (var display = " + driver.simpleName() + "." + wiring.sampleCall() + ".open()) {",
                        "    display.draw(image);",
                        "}");
        List<String> assumptions = new ArrayList<>(constants.assumptions());
        assumptions.addAll(PartDoc.assumptions(module.datasheet().electrical()));
        assumptions.addAll(PartDoc.assumptions(module.datasheet().timing()));
        return PartDoc.withCaveats(doc, part, assumptions).build();
    }
}
