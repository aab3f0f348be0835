package dev.panelgen.emit.eve;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.emit.DriverOptions;
import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.JavaFiles;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.emit.touch.TouchMembers;
import dev.panelgen.eve.EveDriver;
import dev.panelgen.eve.EvePanel;
import dev.panelgen.eve.EveSteps;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.EveModule;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes a module's driver. */
final class DriverClass {
    private DriverClass() {}

    static GeneratedFile emit(EveModule module, ChipNames names, DriverOptions options) {
        ClassName driver = ClassName.get(options.packageName(), JavaNames.part(module.name()));
        WiringClass wiring = new WiringClass(module, driver, options);
        DriverDocs docs = new DriverDocs(module, names);
        TypeSpec.Builder type = TypeSpec.classBuilder(driver)
                .addJavadoc(docs.ofClass(driver, wiring).build())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(ParameterizedTypeName.get(ClassName.get(EveDriver.class), names.frame))
                .addField(Members.constant(
                        ClassName.get(EvePanel.class),
                        ChipNames.PANEL,
                        docs.ofPanel(),
                        panel(module.panel()),
                        Modifier.PUBLIC))
                .addField(FieldSpec.builder(names.registers, "registers", Modifier.PRIVATE, Modifier.FINAL)
                        .initializer("new $T(channel())", names.registers)
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(wiring.name, "wiring")
                        .addStatement(
                                "super($L, $T.$L, wiring, $T::new)",
                                ChipNames.PANEL,
                                names.protocol,
                                ChipNames.PROTOCOL,
                                names.frame)
                        .build())
                .addMethod(sequence(
                        "boot", docs.ofBoot(), StepLines.of(module.controller().boot(), module, names)))
                .addMethod(sequence(
                        "recover",
                        Doc.of("Restarts the coprocessor after a fault."),
                        StepLines.of(module.controller().recovery(), module, names)))
                .addMethods(initParts(StepLines.initParts(module, names)))
                .addMethods(wiring.factories())
                .addMethod(MethodSpec.methodBuilder("registers")
                        .addJavadoc(
                                Doc.of("{@return the controller's registers}").build())
                        .addModifiers(Modifier.PUBLIC)
                        .returns(names.registers)
                        .addStatement("return registers")
                        .build())
                .addType(wiring.type());
        module.controller().interrupts().ifPresent(set -> type.addMethods(interrupts(names.enumOf(set))));
        TouchMembers.addTo(type, driver, module.datasheet());
        return JavaFiles.of(
                options.packageName(), type.build(), module.datasheet().part());
    }

    private static CodeBlock panel(EvePanel panel) {
        return CodeBlock.builder()
                .add("new $T(\n$>$>$S,\n$S,\n", EvePanel.class, panel.module(), panel.controller())
                .add("$L,\n", Literals.size(panel.size()))
                .add(
                        "$L, // bytes of graphics memory\n",
                        panel.memoryBytes() % 1024 == 0 ? panel.memoryBytes() / 1024 + " * 1024" : panel.memoryBytes())
                .add("$L, // PD_N low\n", Literals.duration(panel.powerDownPulse()))
                .add("$L, // after PD_N rises\n", Literals.duration(panel.powerUpWait()))
                .add("$L, // until booted\n", Literals.frequency(panel.bootClock()))
                .add("$L)$<$<", Literals.constant(panel.backlightPolarity()))
                .build();
    }

    private static MethodSpec sequence(String name, Doc doc, CodeBlock steps) {
        return takingSteps(name, doc, steps)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .build();
    }

    private static List<MethodSpec> initParts(List<CodeBlock> parts) {
        return IntStream.range(0, parts.size())
                .mapToObj(i -> takingSteps(
                                StepLines.initPartName(i),
                                Doc.of("Part " + (i + 1) + " of the init code."),
                                parts.get(i))
                        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                        .build())
                .toList();
    }

    private static MethodSpec.Builder takingSteps(String name, Doc doc, CodeBlock steps) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc(doc.param("steps", "takes the steps").build())
                .addParameter(EveSteps.class, "steps")
                .addCode(steps);
    }

    private static List<MethodSpec> interrupts(ClassName event) {
        TypeName events = ParameterizedTypeName.get(ClassName.get(Set.class), event);
        return List.of(
                MethodSpec.methodBuilder("enableInterrupts")
                        .addJavadoc(Doc.of("Chooses the events that interrupt the host, and forgets earlier ones.")
                                .param("events", "the events; none switches the interrupt output off")
                                .build())
                        .addModifiers(Modifier.PUBLIC)
                        .addParameter(events, "events")
                        .addStatement(
                                "applyInterruptMask(events.stream().mapToInt($T::value).reduce(0, (a, b) -> a | b))",
                                event)
                        .build(),
                MethodSpec.methodBuilder("awaitInterrupts")
                        .addJavadoc(Doc.of("Waits for an enabled event: on the interrupt pin where that is wired, and"
                                        + " otherwise by polling. Other threads can draw meanwhile.")
                                .param("limit", "the longest wait")
                                .returns("the enabled events since the last call; none if the limit passed")
                                .build())
                        .addModifiers(Modifier.PUBLIC)
                        .returns(events)
                        .addParameter(Duration.class, "limit")
                        .addStatement("int flags = awaitInterruptFlags(limit)")
                        .addStatement("$T events = $T.allOf($T.class)", events, EnumSet.class, event)
                        .addStatement("events.removeIf(event -> (event.value() & flags) == 0)")
                        .addStatement("return events")
                        .build());
    }
}
