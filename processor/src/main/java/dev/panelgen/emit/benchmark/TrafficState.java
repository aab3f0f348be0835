package dev.panelgen.emit.benchmark;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.emit.java.Doc;
import javax.lang.model.element.Modifier;

/** The state through which JMH reports a rig's traffic. JMH finds counters only in the class that declares them. */
final class TrafficState {
    static final String NAME = "Traffic";
    private static final ClassName TALLY = ClassName.get(Harness.RIG_PACKAGE, "Tally");

    private TrafficState() {}

    static TypeSpec type() {
        return Jmh.state(
                        NAME,
                        "The traffic of one operation. JMH adds a counter up over iterations and forks, so each"
                                + " iteration reports its share and the final result is their mean.")
                .addAnnotation(Jmh.annotation(
                        "AuxCounters", "$T.EVENTS", Jmh.type("AuxCounters").nestedClass("Type")))
                .addField(TALLY, "tally", Modifier.PRIVATE)
                .addField(int.class, "shares", Modifier.PRIVATE)
                .addMethod(MethodSpec.methodBuilder("start")
                        .addJavadoc(Doc.of("Starts an iteration.")
                                .param("run", "how many there are")
                                .build())
                        .addAnnotation(Jmh.annotation("Setup", "$T.Iteration", Jmh.type("Level")))
                        .addModifiers(Modifier.PUBLIC)
                        .addParameter(ClassName.get("org.openjdk.jmh.infra", "BenchmarkParams"), "run")
                        .addStatement("tally = new $T()", TALLY)
                        .addStatement(
                                "shares = run.getMeasurement().getCount() * $T.max(1, run.getForks()) * run.getThreads()",
                                Math.class)
                        .build())
                .addMethod(MethodSpec.methodBuilder("count")
                        .addJavadoc(Doc.of("Ends an operation.")
                                .param("rig", "what it ran on")
                                .build())
                        .addModifiers(Modifier.PUBLIC)
                        .addParameter(Harness.RIG, "rig")
                        .addStatement("tally.count(rig)")
                        .build())
                .addMethod(counter("wireBytes", "the bytes on the wire"))
                .addMethod(counter("transfers", "the calls into the bus"))
                .addMethod(counter("dcChanges", "the changes of the D/C line"))
                .addMethod(counter("busMicros", "the modelled time on the bus"))
                .addMethod(counter("busFps", "the operations a second that this time allows; 0 if there is none"))
                .build();
    }

    private static MethodSpec counter(String name, String meaning) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc(Doc.of("{@return " + meaning + "}").build())
                .addModifiers(Modifier.PUBLIC)
                .returns(double.class)
                .addStatement("return tally.$L() / shares", name)
                .build();
    }
}
