package dev.panelgen.spec.eve;

import dev.panelgen.eve.EveProtocol;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Position;
import dev.panelgen.spec.model.ChipRegister;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.EveStep;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.part.Step;
import dev.panelgen.spec.sheet.ModuleFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a module's register values, and holds them against its panel. */
final class ModuleInit {
    private final EveController controller;
    private final Findings findings;
    private final List<EveStep> steps = new ArrayList<>();
    private final Map<ChipRegister, Located<Long>> stated = new HashMap<>();
    private boolean whole = true;

    ModuleInit(List<Step> written, EveController controller, Findings findings) {
        this.controller = controller;
        this.findings = findings;
        Entries<ChipRegister> registers = new Entries<>(
                "register",
                controller.registers(),
                ChipRegister::heading,
                true,
                controller.part().position());
        for (Step step : written) {
            if (step instanceof Step.Wait wait) {
                steps.add(new EveStep(
                        new EveStep.Wait(wait.duration().value()),
                        wait.note(),
                        "",
                        wait.duration().position()));
            } else if (step instanceof Step.Named named) {
                Optional<EveStep.Write> write = Writes.read(named.name(), named.arguments(), registers, findings);
                write.ifPresent(it -> add(it, named));
                whole &= write.isPresent();
            } else {
                whole = false;
            }
        }
    }

    /** Returns the steps, without those that state the clocks: boot has its own place for these. */
    List<EveStep> steps() {
        return List.copyOf(steps);
    }

    /** Returns whether every step could be read, so that a register that is not among them is really missing. */
    boolean isWhole() {
        return whole;
    }

    /** Returns the value of a timing or clock register. */
    Optional<Located<Long>> valueOf(Enum<?> role) {
        return Optional.ofNullable(stated.get(controller.register(role)));
    }

    void checkComplete(Position position) {
        List<String> missing = Stream.of(ChipRegister.Role.values())
                .filter(role -> role.isTiming() && valueOf(role).isEmpty())
                .map(role -> controller.register(role).name())
                .toList();
        if (whole && !missing.isEmpty()) {
            findings.add(
                    position,
                    Code.MISSING_STEP,
                    "the init does not set " + String.join(", ", missing),
                    "add each as a step, like '- " + missing.get(0) + ": 0', with the value from the datasheet");
        }
    }

    void checkSize(ModuleFile.Panel panel) {
        checkSide(ChipRegister.Role.H_SIZE, panel.size().width(), "wide", panel.position());
        checkSide(ChipRegister.Role.V_SIZE, panel.size().height(), "high", panel.position());
    }

    private void checkSide(ChipRegister.Role role, int pixels, String side, Position panel) {
        valueOf(role)
                .filter(value -> value.value() != pixels)
                .ifPresent(value -> findings.add(Diagnostic.at(
                                value.position(),
                                Code.SIZE_MISMATCH,
                                controller.register(role).name() + " is " + value.value() + ", but the panel is "
                                        + pixels + " pixels " + side,
                                "check both against the datasheet")
                        .and(panel, "the panel stands here")));
    }

    private void add(EveStep.Write write, Step.Named step) {
        ChipRegister register = write.register();
        Position position = step.name().position();
        boolean isDivider = register.is(EveProtocol.Register.REG_PCLK);
        boolean isClock = isDivider || register.is(ChipRegister.Role.FREQUENCY);
        boolean isTiming = register.role()
                .filter(role -> role instanceof ChipRegister.Role own && own.isTiming())
                .isPresent();
        // Vendors' code stops the pixel clock before it sets the timing, which boot does anyway.
        if ((isClock || isTiming) && !(isDivider && write.value() == 0)) {
            Located<Long> first = stated.putIfAbsent(register, new Located<>(write.value(), position));
            if (first != null) {
                findings.add(Diagnostic.at(
                                position,
                                Code.DUPLICATE,
                                register.name() + " is set twice",
                                "remove one step, or correct its register")
                        .and(first.position(), "the other stands here"));
            }
        }
        checkOwner(register, position);
        if (!isClock) {
            steps.add(new EveStep(write, step.note(), "", position));
        }
    }

    private void checkOwner(ChipRegister register, Position position) {
        if (Stream.of(
                        EveProtocol.Register.REG_SPI_WIDTH,
                        EveProtocol.Register.REG_CMD_WRITE,
                        EveProtocol.Register.REG_CMDB_WRITE)
                .anyMatch(register::is)) {
            findings.add(
                    position,
                    Code.FORBIDDEN_STEP,
                    "writing " + register.name() + " would put the driver out of step with the chip",
                    "remove this step: the driver chooses the lanes and feeds the FIFO");
        } else if (register.is(EveProtocol.Register.REG_PWM_DUTY) || register.is(ChipRegister.Role.ROTATE)) {
            findings.add(Diagnostic.at(
                            position,
                            Code.OVERRIDDEN_STEP,
                            "the driver sets " + register.name() + " again after boot",
                            "remove this step, and set the backlight and the rotation through the driver")
                    .about(register.name()));
        }
    }
}
