package dev.panelgen.emit.eve;

import com.palantir.javapoet.CodeBlock;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.eve.ClockSource;
import dev.panelgen.eve.EveProtocol;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.EveClocks;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.spec.model.EveStep;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.Layout;
import dev.panelgen.spec.model.NamedValue;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A boot or recovery sequence with a module's values filled in, one line for each step. */
final class StepLines {
    // A method holds 64 KB of byte code.
    private static final int STEPS_PER_METHOD = 250;

    private final EveModule module;
    private final EveController controller;
    private final ChipNames names;
    private final CodeBlock.Builder code = CodeBlock.builder();

    private StepLines(EveModule module, ChipNames names) {
        this.module = module;
        this.names = names;
        controller = module.controller();
    }

    static CodeBlock of(List<EveStep> steps, EveModule module, ChipNames names) {
        StepLines lines = new StepLines(module, names);
        steps.forEach(lines::add);
        return lines.code.build();
    }

    /** Returns the bodies of the methods that a long init is split into, or none if it stands in its sequence. */
    static List<CodeBlock> initParts(EveModule module, ChipNames names) {
        List<EveStep> steps = module.init();
        return IntStream.range(0, initPartCount(module))
                .map(part -> part * STEPS_PER_METHOD)
                .mapToObj(first ->
                        of(steps.subList(first, Math.min(steps.size(), first + STEPS_PER_METHOD)), module, names))
                .toList();
    }

    static String initPartName(int index) {
        return "initPart" + (index + 1);
    }

    private static int initPartCount(EveModule module) {
        int steps = module.init().size();
        return steps <= STEPS_PER_METHOD ? 0 : (steps + STEPS_PER_METHOD - 1) / STEPS_PER_METHOD;
    }

    /** Returns a comment to end a line with, or nothing if all its parts are empty. */
    static String comment(String... parts) {
        String text = Stream.of(parts)
                .map(Prose::comment)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        return text.isEmpty() ? "" : " // " + text;
    }

    static String assumed(String reason) {
        return reason.isEmpty() ? "" : "assumed: " + reason;
    }

    private void add(EveStep step) {
        EveStep.Action action = step.action();
        if (action instanceof EveStep.Wait wait) {
            line(step, "", "pause($L)", Literals.duration(wait.time()));
        } else if (action instanceof EveStep.Host host) {
            line(
                    step,
                    host.command().heading().name(),
                    "hostCommand($L, 0x00)",
                    Hex.of(host.command().code()));
        } else if (action instanceof EveStep.Write write) {
            write(step, write);
        } else if (action instanceof EveStep.Poll poll) {
            line(
                    step,
                    "",
                    "poll($L, $L)",
                    masked(poll.register(), poll.mask(), poll.value()),
                    Literals.duration(poll.limit()));
        } else if (action instanceof EveStep.Expect expect) {
            line(step, "", "expectChip($L)", masked(expect.register(), expect.mask(), expect.value()));
        } else if (action instanceof EveStep.Save save) {
            line(step, "", "save($L)", names.reference(save.register()));
        } else if (action instanceof EveStep.Restore restore) {
            line(step, "", "restore($L)", names.reference(restore.register()));
        } else if (action instanceof EveStep.WriteList list) {
            list(step, list.words());
        } else {
            task(step, (EveStep.Task) action);
        }
    }

    private void write(EveStep step, EveStep.Write write) {
        ChipRegister register = write.register();
        String meaning = register.whole()
                .nameOf(write.value())
                .orElseGet(() -> register.fields().stream()
                        .filter(field -> (field.mask() & write.mask()) != 0)
                        .map(field -> new Layout.Setting(field, field.extract(write.value())).toString())
                        .collect(Collectors.joining(" ")));
        if (write.isWhole()) {
            line(step, meaning, "write($L, $L)", names.reference(register), Members.number(write.value()));
        } else {
            line(step, meaning, "modify($L)", masked(register, write.mask(), write.value()));
        }
    }

    private void list(EveStep step, List<NamedValue> words) {
        code.add(
                "steps.writeWords($T.$L$L$L\n$>$>",
                names.constants,
                names.constantOf(controller.region(EveController.Region.Role.DISPLAY_LIST)),
                words.isEmpty() ? ");" : ",",
                comment(step.note(), assumed(step.assumption())));
        for (int i = 0; i < words.size(); i++) {
            NamedValue word = words.get(i);
            code.add("$L$L$L\n", Members.word(word.value()), i + 1 < words.size() ? "," : ");", comment(word.name()));
        }
        code.add("$<$<");
    }

    private void task(EveStep step, EveStep.Task task) {
        EveClocks clocks = module.clocks();
        switch (task) {
            case CLOCK_SOURCE -> {
                var external = controller.hostCommand(EveController.HostCommand.Role.EXTERNAL_CLOCK);
                var internal = controller.hostCommand(EveController.HostCommand.Role.INTERNAL_CLOCK);
                line(
                        step,
                        external.heading().name() + " or " + internal.heading().name(),
                        "hostCommand(steps.clockSource() == $L ? $L : $L, 0x00)",
                        Literals.constant(ClockSource.EXTERNAL),
                        Hex.of(external.code()),
                        Hex.of(internal.code()));
            }
            case SYSTEM_CLOCK -> {
                var select = controller.hostCommand(EveController.HostCommand.Role.SELECT_CLOCK);
                line(
                        step,
                        select.heading().name() + " " + clocks.system().frequency(),
                        "hostCommand($L, $L)",
                        Hex.of(select.code()),
                        Hex.of(clocks.system().parameter().value()));
            }
            case FREQUENCY ->
                line(
                        step,
                        "",
                        "write($L, $L)",
                        names.reference(controller.register(ChipRegister.Role.FREQUENCY)),
                        String.format(Locale.ROOT, "%,d", (int)
                                        clocks.system().frequency().hertz())
                                .replace(',', '_'));
            case BACKLIGHT_OFF -> line(step, "", "backlightOff()");
            case MODULE_INIT -> {
                code.add(
                        "\n$L\n",
                        comment(module.initSource().toString(), step.note()).strip());
                int parts = initPartCount(module);
                if (parts == 0) {
                    module.init().forEach(this::add);
                }
                IntStream.range(0, parts).forEach(part -> code.add("$L(steps);\n", initPartName(part)));
                code.add("\n");
            }
            case PIXEL_CLOCK ->
                line(
                        step,
                        clocks.toString(),
                        "write($L, $L)",
                        names.reference(controller.register(EveProtocol.Register.REG_PCLK)),
                        clocks.divider());
        }
    }

    private CodeBlock masked(ChipRegister register, long mask, long value) {
        return CodeBlock.of("$L, $L, $L", names.reference(register), Hex.of(mask), Hex.of(value));
    }

    private void line(EveStep step, String meaning, String call, Object... arguments) {
        code.add("steps.").add(call, arguments).add(";$L\n", comment(meaning, step.note(), assumed(step.assumption())));
    }
}
