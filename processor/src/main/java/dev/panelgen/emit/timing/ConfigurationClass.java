package dev.panelgen.emit.timing;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.emit.java.Scope;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.timing.ClockDivider;
import dev.panelgen.timing.Configuration;
import dev.panelgen.timing.TypedConfiguration;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.units.Frequency;
import dev.panelgen.units.Voltage;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The typed configuration of one kind of interface: its inputs, then its solvers. */
final class ConfigurationClass {
    private ConfigurationClass() {}

    static TypeSpec of(ClassName name, List<Input> inputs, List<String> supplies) {
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addJavadoc(Doc.of("How a host drives the module. Each input replaces a default of the driver.")
                        .build())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .superclass(ParameterizedTypeName.get(ClassName.get(TypedConfiguration.class), name))
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(Configuration.class, "defaults")
                        .addStatement("super(defaults)")
                        .build());
        for (Input input : inputs) {
            String method = JavaNames.member(input.name());
            String parameter = JavaNames.member(input.type.getSimpleName().replace("Video", ""));
            type.addMethod(setter(name, method, input.meaning, input.type, parameter)
                    .addStatement("inputs.$L($L)", method, parameter)
                    .addStatement("return this")
                    .build());
        }
        Scope names = new Scope();
        for (String supply : supplies) {
            type.addMethod(setter(
                            name,
                            names.claim(JavaNames.member(supply)),
                            "the voltage of " + Prose.javadoc(supply),
                            Voltage.class,
                            "voltage")
                    .addStatement("inputs.supply($S, voltage)", supply)
                    .addStatement("return this")
                    .build());
        }
        for (Input input : inputs) {
            if (List.of(Input.SPI_CLOCK, Input.READ_CLOCK, Input.BOOT_CLOCK, Input.I2C_CLOCK)
                    .contains(input)) {
                type.addMethod(solver(
                        JavaNames.member("fastest " + input.name()),
                        "the fastest legal setting of a host's divider, as " + input.meaning,
                        ClockDivider.Setting.class,
                        ClockDivider.class,
                        "divider"));
            } else if (input == Input.VIDEO_MODE) {
                type.addMethod(solver(
                        "nearestMode",
                        "the legal video mode whose frame rate is nearest a wanted one",
                        VideoMode.class,
                        Frequency.class,
                        "frameRate"));
            }
        }
        return type.build();
    }

    private static MethodSpec.Builder setter(
            ClassName owner, String name, String meaning, Class<?> type, String parameter) {
        return method(
                        name,
                        Doc.of("{@return this configuration, with " + meaning + "}")
                                .param(parameter, "the host's setting"),
                        type,
                        parameter)
                .returns(owner);
    }

    private static MethodSpec solver(String name, String meaning, Class<?> result, Class<?> type, String parameter) {
        Doc doc = Doc.of("{@return " + meaning + "}")
                .param(parameter, type == ClockDivider.class ? "the clocks that the host can make" : "the wanted rate");
        return method(name, doc, type, parameter)
                .returns(result)
                .addStatement("return inputs.$L($L)", name, parameter)
                .build();
    }

    private static MethodSpec.Builder method(String name, Doc doc, Class<?> type, String parameter) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc(doc.build())
                .addModifiers(Modifier.PUBLIC)
                .addParameter(type, parameter);
    }
}
