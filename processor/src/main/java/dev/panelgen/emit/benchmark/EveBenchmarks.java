package dev.panelgen.emit.benchmark;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.panelgen.bus.HostInterface;
import dev.panelgen.display.Size;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.emit.java.WiringCode;
import dev.panelgen.eve.EveImage;
import dev.panelgen.eve.EveProtocol;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.EveStep;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.PinRole;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Frames, bitmaps and registers of an EVE module, on each of its interfaces. */
record EveBenchmarks(EveModule module, Harness harness) implements Family {
    @Override
    public void addBenchmarks() {
        harness.type.addField(idleChip());
        Map<String, CodeBlock> openers = new LinkedHashMap<>();
        module.interfaces().forEach(bus -> openers.put(bus.toString(), open(bus, "rig")));
        harness.addScreen("link", "The interface.", "spi:/dev/spidev0.0+powerDown:GPIO25", openers);
        addImages();
        String register = JavaNames.type(module.controller()
                .register(EveProtocol.Register.REG_FRAMES)
                .heading()
                .words());
        harness.addCall(
                "readRegister", "Reads the frame counter.", "screen.display.registers().read" + register + "()");
        Size size = harness.sheet.size();
        if (2L * size.width() * size.height() <= module.panel().memoryBytes()) {
            harness.addCall(
                    "drawCanvas",
                    "Replaces the whole canvas with pixels that do not compress.",
                    "screen.display.draw(screen.noise.next())");
            harness.addChangedPixels();
        }
    }

    @Override
    public CodeBlock openOn(String rig) {
        return open(module.interfaces().get(0), rig);
    }

    private CodeBlock open(HostInterface bus, String rig) {
        return CodeBlock.of(
                "$T.$L($L.spi(IDLE_CHIP))$L.open()",
                harness.driver,
                WiringCode.factoryName(bus),
                rig,
                harness.sheet.offers(PinRole.RESET) ? ".powerDown(" + rig + ".pin(\"powerDown\"))" : "");
    }

    private void addImages() {
        harness.addStateOnScreen(
                Jmh.state("Images", "An icon and a bitmap in the chip's memory.")
                        .addField(EveImage.class, "icon")
                        .addField(EveImage.class, "bitmap")
                        .addField(int[].class, "pixels"),
                "Uploads both.",
                CodeBlock.builder()
                        .addStatement("icon = screen.display.upload($L, 32, 32)", picture("CLOCK", 32, 32))
                        .addStatement("pixels = $L", picture("EVERY_PIXEL", 240, 320))
                        .addStatement("bitmap = screen.display.upload(pixels, 240, 320)")
                        .build());
        String clear = module.controller().words().stream()
                .filter(word -> word.role().equals(Optional.of(EveProtocol.Word.CLEAR)))
                .map(word -> JavaNames.member(word.heading().words()))
                .findFirst()
                .orElseThrow();
        harness.addBenchmark(
                "sendFrame",
                "Builds a frame of 32 icons, and sends it.",
                "Images",
                "screen.rig",
                CodeBlock.builder()
                        .addStatement("var frame = images.screen.display.frame().$L()", clear)
                        .beginControlFlow("for (int i = 0; i < 32; i++)")
                        .addStatement("frame.image(images.icon, 40 * (i % 8), 40 * (i / 8))")
                        .endControlFlow()
                        .addStatement("frame.show()")
                        .build());
        harness.addBenchmark(
                "uploadBitmap",
                "Uploads 240x320 pixels that do not compress into an image.",
                "Images",
                "screen.rig",
                CodeBlock.of("images.screen.display.replacePixels(images.bitmap, images.pixels);\n"));
    }

    private static CodeBlock picture(String scene, int width, int height) {
        return CodeBlock.of("new $T($T.$L, $L, $L).frame()", Harness.ANIMATION, Harness.SCENE, scene, width, height);
    }

    /** What the boot sequence waits for, and a FIFO with nothing in it. */
    private FieldSpec idleChip() {
        EveController chip = module.controller();
        Map<ChipRegister, Long> answers = new LinkedHashMap<>();
        Stream.concat(chip.boot().stream(), module.init().stream()).forEach(step -> {
            if (step.action() instanceof EveStep.Poll poll) {
                answers.merge(poll.register(), poll.value(), (one, other) -> one | other);
            } else if (step.action() instanceof EveStep.Expect expect) {
                answers.merge(expect.register(), expect.value(), (one, other) -> one | other);
            }
        });
        answers.put(chip.register(EveProtocol.Register.REG_ID), constant(EveProtocol.Constant.ID));
        answers.put(
                chip.register(EveProtocol.Register.REG_CMDB_SPACE), constant(EveProtocol.Constant.RAM_CMD_BYTES) - 4);
        CodeBlock entries = answers.entrySet().stream()
                .map(answer -> CodeBlock.of(
                        "$T.entry(/* $L */ $L, $L)",
                        Map.class,
                        Prose.javadoc(answer.getKey().name()),
                        Hex.of(answer.getKey().address()),
                        Hex.of(answer.getValue())))
                .collect(CodeBlock.joining(",\n"));
        return FieldSpec.builder(
                        ParameterizedTypeName.get(
                                ClassName.get(Map.class), ClassName.get(Integer.class), ClassName.get(Integer.class)),
                        "IDLE_CHIP",
                        Modifier.PRIVATE,
                        Modifier.STATIC,
                        Modifier.FINAL)
                .addJavadoc(Doc.of("What the counting bus answers, by address: a chip that has booted and is idle.")
                        .build())
                .initializer("$T.ofEntries(\n$>$>$L)$<$<", Map.class, entries)
                .build();
    }

    private long constant(EveProtocol.Constant role) {
        return module.controller().driverValues().stream()
                .filter(value -> value.role() == role)
                .findFirst()
                .orElseThrow()
                .fact()
                .value();
    }
}
