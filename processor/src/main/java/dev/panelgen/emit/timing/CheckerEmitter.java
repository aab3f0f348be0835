package dev.panelgen.emit.timing;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.bus.HostInterface;
import dev.panelgen.capture.Capture;
import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.JavaFiles;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.emit.java.PartDoc;
import dev.panelgen.emit.java.WiringCode;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.ModuleSpec;
import dev.panelgen.spec.timing.Checkers;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.TimingReport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Writes {@code PARTTiming}: a module's tables, and a typed configuration for each of its interfaces. */
public final class CheckerEmitter {
    private static final String INSTANCE = "CHECKER";

    private CheckerEmitter() {}

    /** {@return the expression by which a driver reaches its checker} */
    public static CodeBlock reference(ClassName driver) {
        return CodeBlock.of("$T.$L", nameFor(driver), INSTANCE);
    }

    /** {@return the checker's file} */
    public static GeneratedFile emit(ModuleSpec module, String packageName) {
        TimingChecker checker = Checkers.of(module);
        ClassName name = nameFor(ClassName.get(packageName, JavaNames.part(module.name())));
        boolean hasResetPin = Checkers.hasResetPin(module);
        List<MethodSpec> tables = TableMethods.of(checker);
        Doc doc = Doc.of("The timing limits of the "
                        + PartDoc.title(module.datasheet().part())
                        + ", and checks of a host's configuration against them.")
                .example("TimingReport report = " + name.simpleName() + "."
                        + WiringCode.factoryName(checker.interfaces().get(0)) + "().check();");
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addJavadoc(doc.build())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(TimingChecker.class)
                .addField(FieldSpec.builder(name, INSTANCE, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                        .addJavadoc(Doc.of("The checker itself, for captures and for watching a bus.")
                                .build())
                        .initializer("new $T()", name)
                        .build())
                .addMethod(constructor(checker, hasResetPin, tables));
        // Interfaces with the same inputs share a class.
        Map<List<Input>, ClassName> classes = new LinkedHashMap<>();
        for (HostInterface hostInterface : checker.interfaces()) {
            String family = hostInterface.isSpi() ? "Spi" : hostInterface.isParallel() ? "Parallel" : "Rgb";
            String simpleName = classes.containsValue(name.nestedClass(family))
                    ? JavaNames.type(WiringCode.words(hostInterface))
                    : family;
            ClassName configuration = classes.computeIfAbsent(
                    Input.on(checker, hostInterface, hasResetPin), inputs -> name.nestedClass(simpleName));
            type.addMethod(MethodSpec.methodBuilder(WiringCode.factoryName(hostInterface))
                    .addJavadoc(Doc.of("{@return the driver's defaults on " + hostInterface + ", to change and check}")
                            .build())
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                    .returns(configuration)
                    .addStatement(
                            "return new $T($L.configure($L))",
                            configuration,
                            INSTANCE,
                            Literals.constant(hostInterface))
                    .build());
        }
        type.addMethod(captureMethod());
        type.addMethods(tables).addMethod(ProtocolMethod.of(checker.protocol()));
        classes.forEach((inputs, configuration) ->
                type.addType(ConfigurationClass.of(configuration, inputs, checker.supplies())));
        return JavaFiles.of(packageName, type.build(), module.datasheet().part());
    }

    private static MethodSpec captureMethod() {
        return MethodSpec.methodBuilder("check")
                .addJavadoc(Doc.of("{@return the worst case of each limit in a logic analyser's capture}")
                        .param("capture", "the file, and how to read it")
                        .build())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(TimingReport.class)
                .addParameter(Capture.class, "capture")
                .addStatement("return capture.check($L)", INSTANCE)
                .build();
    }

    private static MethodSpec constructor(TimingChecker checker, boolean hasResetPin, List<MethodSpec> tables) {
        CodeBlock interfaces =
                checker.interfaces().stream().map(Literals::constant).collect(CodeBlock.joining(",$W"));
        CodeBlock calls =
                tables.stream().map(table -> CodeBlock.of("$N()", table)).collect(CodeBlock.joining(",$W"));
        CodeBlock mode = checker.defaultMode()
                .map(given -> CodeBlock.of(
                        "$T.of($L)",
                        Optional.class,
                        ModeCode.of(
                                given,
                                checker.displayLimits(checker.interfaces().get(0)))))
                .orElse(CodeBlock.of("$T.empty()", Optional.class));
        return MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addCode(
                        "super($>$>\n$S,\n$L,\n$T.of($L),\n/* hasResetPin= */ $L,\n$T.of($L),\n$L(),\n$L);$<$<\n",
                        checker.module(),
                        Literals.size(checker.size()),
                        List.class,
                        interfaces,
                        hasResetPin,
                        List.class,
                        calls,
                        ProtocolMethod.NAME,
                        mode)
                .build();
    }

    private static ClassName nameFor(ClassName driver) {
        return driver.peerClass(driver.simpleName() + "Timing");
    }
}
