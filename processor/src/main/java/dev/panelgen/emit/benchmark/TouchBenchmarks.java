package dev.panelgen.emit.benchmark;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.ModuleTouch;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.touch.Touch;
import dev.panelgen.touch.TouchChip;
import dev.panelgen.touch.TouchReport;
import java.util.HexFormat;
import javax.lang.model.element.Modifier;

/** Decoding a touch report, and polling for one. */
final class TouchBenchmarks {
    private TouchBenchmarks() {}

    static void add(ModuleTouch touch, Harness harness, Family family) {
        SampleReport sample = new SampleReport(touch);
        harness.type.addType(sensor(touch, sample, harness, family));
        harness.addBenchmark(
                "decodeTouch",
                "Decodes a report that has been read already.",
                "Sensor",
                "rig",
                CodeBlock.of("sensor.chip.decode(sensor.bytes, sensor.report);\n"));
        harness.addBenchmark(
                "pollTouch",
                "Reads a report, decodes it and follows its fingers.",
                "Sensor",
                "rig",
                CodeBlock.of("sensor.touch.poll((kind, id, x, y) -> {});\n"));
    }

    private static TypeSpec sensor(ModuleTouch touch, SampleReport sample, Harness harness, Family family) {
        ClassName chip = harness.driver.peerClass(
                JavaNames.part(touch.controller().part().name()));
        MethodSpec.Builder open = Jmh.method(
                        "Setup", "open", Doc.of("Opens the sensor. The display that it follows is never a real one."))
                .addStatement("rig = new $T(device)", Harness.RIG)
                .addStatement("$T idle = rig.own(new $T($T.COUNTING))", Harness.RIG, Harness.RIG, Harness.RIG)
                .addStatement("var display = idle.own($L)", family.openOn("idle"))
                .addStatement("var wiring = display.touch(rig.i2c(bytes))");
        if (harness.sheet.offers(PinRole.TOUCH_RESET)) {
            open.addStatement("rig.optionalPin($S).ifPresent(wiring::reset)", "touchReset");
        }
        return Harness.riggedState(
                        "Sensor",
                        "The open touch sensor, and a report with " + sample.fingers + " down.",
                        "i2c:/dev/i2c-1")
                .addField(FieldSpec.builder(byte[].class, "bytes", Modifier.FINAL)
                        .initializer(
                                "$T.of().parseHex(\n$>$>$S)$<$<",
                                HexFormat.class,
                                HexFormat.of().withUpperCase().formatHex(sample.bytes()))
                        .build())
                .addField(FieldSpec.builder(TouchChip.class, "chip", Modifier.FINAL)
                        .initializer("new $T()", chip)
                        .build())
                .addField(FieldSpec.builder(TouchReport.class, "report", Modifier.FINAL)
                        .initializer("chip.newReport()")
                        .build())
                .addField(Touch.class, "touch")
                .addMethod(open.addStatement("touch = rig.own(wiring.open())")
                        .addStatement("rig.forgetTraffic()")
                        .build())
                .build();
    }
}
