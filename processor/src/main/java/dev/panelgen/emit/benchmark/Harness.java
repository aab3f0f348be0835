package dev.panelgen.emit.benchmark;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.Datasheet;
import dev.panelgen.spec.model.ModuleSpec;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import javax.lang.model.element.Modifier;

/** A harness class while it is built, with the states and benchmarks that all protocols share. */
final class Harness {
    static final String RIG_PACKAGE = "dev.panelgen.simulator.benchmark";
    static final ClassName RIG = ClassName.get(RIG_PACKAGE, "Rig");
    static final ClassName ANIMATION = ClassName.get(RIG_PACKAGE, "Animation");
    static final ClassName SCENE = ClassName.get(RIG_PACKAGE, "Scene");
    private static final ClassName STRING = ClassName.get(String.class);
    private static final String SCREEN = "Screen";

    final Datasheet sheet;
    final ClassName driver;
    final ClassName name;
    final TypeSpec.Builder type;

    Harness(ModuleSpec module, String packageName) {
        sheet = module.datasheet();
        driver = ClassName.get(packageName, JavaNames.part(module.name()));
        name = driver.peerClass(driver.simpleName() + "Benchmark");
        type = TypeSpec.classBuilder(name)
                .addJavadoc(Doc.of("JMH benchmarks of the " + Prose.javadoc(module.name()) + "'s driver.")
                        .paragraph("They time the host's work on buses that only count, or with {@code -p device=...}"
                                + " a real board. Add {@code -prof gc} for allocation.")
                        .build())
                .addAnnotation(Jmh.annotation("BenchmarkMode", "$T.AverageTime", Jmh.type("Mode")))
                .addAnnotation(Jmh.annotation("OutputTimeUnit", "$T.MICROSECONDS", TimeUnit.class))
                .addAnnotation(Jmh.halfSeconds("Warmup", 4))
                .addAnnotation(Jmh.halfSeconds("Measurement", 5))
                .addAnnotation(Jmh.annotation("Fork", "1"))
                .addModifiers(Modifier.PUBLIC)
                .addMethod(Jmh.constructor());
    }

    /** A state that has a rig, and closes it. */
    static TypeSpec.Builder riggedState(String name, String summary, String example) {
        return Jmh.state(name, summary)
                .addField(Jmh.param(
                        STRING,
                        "device",
                        "A real device, as in {@code " + example + "}, or buses that only count.",
                        List.of("counting")))
                .addField(RIG, "rig")
                .addMethod(Jmh.method("TearDown", "close", Doc.of("Closes the driver and its buses."))
                        .addStatement("rig.close()")
                        .build());
    }

    /**
     * Adds the state that holds the open driver.
     *
     * @param param the parameter that chooses among {@code openers}
     * @param openers for each of its values, an expression that opens the driver on {@code rig}
     */
    void addScreen(String param, String summary, String exampleDevice, Map<String, CodeBlock> openers) {
        CodeBlock.Builder choice = CodeBlock.builder().add("display = rig.own(switch ($L) {\n$>", param);
        openers.forEach((value, opener) -> choice.add("case $S -> $L;\n", value, opener));
        choice.add(
                "default -> throw new $T($L + $S);\n$<});\n",
                IllegalArgumentException.class,
                param,
                " is no " + param + " of the " + sheet.part().name());
        type.addType(riggedState(SCREEN, "The open driver, and two frames of noise.", exampleDevice)
                .addField(Jmh.param(STRING, param, summary, List.copyOf(openers.keySet())))
                .addField(driver, "display")
                .addField(ANIMATION, "noise")
                .addMethod(Jmh.method("Setup", "open", Doc.of("Opens the driver."))
                        .addStatement("rig = new $T(device)", RIG)
                        .addCode(choice.build())
                        .addStatement(
                                "noise = new $T($T.EVERY_PIXEL, display.width(), display.height())", ANIMATION, SCENE)
                        .addStatement("rig.forgetTraffic()")
                        .build())
                .build());
    }

    /**
     * Adds a state that builds on the open driver. A benchmark reaches the driver through it, because JMH would give
     * one that took both states a second driver.
     */
    void addStateOnScreen(TypeSpec.Builder state, String summary, CodeBlock setup) {
        ClassName screen = name.nestedClass(SCREEN);
        type.addType(state.addField(screen, "screen")
                .addMethod(Jmh.method("Setup", "prepare", Doc.of(summary).param("screen", "the open driver"))
                        .addParameter(screen, "screen")
                        .addStatement("this.screen = screen")
                        .addCode(setup)
                        .addStatement("screen.rig.forgetTraffic()")
                        .build())
                .build());
    }

    /**
     * Adds a benchmark whose traffic is counted.
     *
     * @param state the state that it takes
     * @param rig the way from that to the rig
     */
    void addBenchmark(String method, String summary, String state, String rig, CodeBlock body) {
        String parameter = JavaNames.member(state);
        Doc doc = Doc.of(summary).param(parameter, "what it works on").param("traffic", "the counters");
        type.addMethod(Jmh.method("Benchmark", method, doc)
                .addParameter(name.nestedClass(state), parameter)
                .addParameter(name.nestedClass(TrafficState.NAME), "traffic")
                .addCode(body)
                .addStatement("traffic.count($L.$L)", parameter, rig)
                .build());
    }

    /** Adds a benchmark that is one statement on the open driver. */
    void addCall(String method, String summary, String statement) {
        addBenchmark(method, summary, SCREEN, "rig", CodeBlock.of("$L;\n", statement));
    }

    void addChangedPixels() {
        addStateOnScreen(
                Jmh.state("Changes", "A moving picture.")
                        .addField(Jmh.param(SCENE, "scene", "What moves.", List.of("CLOCK")))
                        .addField(ANIMATION, "animation"),
                "Shows its first frame.",
                CodeBlock.builder()
                        .addStatement(
                                "animation = new $T(scene, screen.display.width(), screen.display.height())", ANIMATION)
                        .addStatement("screen.display.present(animation.frame())")
                        .build());
        addBenchmark(
                "changedPixels",
                "Presents the next frame of a scene, which sends only what has changed.",
                "Changes",
                "screen.rig",
                CodeBlock.of("changes.screen.display.present(changes.animation.next());\n"));
    }

    TypeSpec build() {
        return type.addType(TrafficState.type()).build();
    }
}
