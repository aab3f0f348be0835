package dev.panelgen.eve;

import dev.panelgen.bus.BusException;
import dev.panelgen.display.Rotation;
import dev.panelgen.display.Size;
import dev.panelgen.eve.EveProtocol.Command;
import dev.panelgen.eve.EveProtocol.Constant;
import dev.panelgen.eve.EveProtocol.Register;
import dev.panelgen.timing.TimingReport;
import dev.panelgen.timing.open.ResetLine;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The parts of a driver, and what the screen shows. It is used under the driver's lock. */
final class Engine {
    private static final Duration SWAP_LIMIT = Duration.ofSeconds(1);

    final Chip chip;
    final Backlight backlight;
    final Power power;
    final Fifo fifo;
    final GraphicsMemory memory;
    final Images images;
    final Canvas canvas;
    final TimingReport timingReport;
    private final EveSteps steps;
    private final CommandBuffer commands;
    private @Nullable Rotation chipRotation;
    private boolean canvasShown;
    private long lists;
    private int interruptMask;

    Engine(EvePanel panel, EveProtocol protocol, EveWiring<?, ?> wiring, Consumer<EveSteps> recovery) {
        chip = new Chip(panel, protocol, wiring.link(panel, protocol));
        timingReport = ResetLine.qualify(chip.link.plan.report(), wiring.powerDown);
        backlight = new Backlight(chip, wiring.backlightActiveLow(panel));
        power = new Power(chip, backlight, wiring.powerDown);
        steps = new EveSteps(chip, backlight, wiring.clockSource);
        fifo = new Fifo(chip, wiring.commandTimeout, () -> recover(recovery));
        memory = new GraphicsMemory(chip);
        PixelWriter writer = new PixelWriter(chip.link);
        images = new Images(chip, fifo, memory, writer);
        canvas = new Canvas(chip, fifo, memory, writer);
        commands = new CommandBuffer(protocol);
    }

    void init(Consumer<EveSteps> boot, Rotation rotation) {
        chip.operation = "init";
        forgetChip();
        power.reset();
        boot.accept(steps);
        power.booted();
        rotate(rotation);
        if (interruptMask != 0) {
            setInterruptMask(interruptMask);
        }
        awaitShown();
        power.wake();
    }

    /** Makes the chip ready for an operation, finishing whatever a failure has cut short. */
    void enter(String operation, Rotation rotation) {
        chip.operation = operation;
        power.rouse();
        fifo.repair();
        rotate(rotation);
    }

    void leave() {
        power.settle();
    }

    /** Returns the cause, once a chip that was roused rests again. After a bus failure the next operation sees to that. */
    RuntimeException abandon(RuntimeException cause) {
        if (!(cause instanceof BusException) && power.isRunning()) {
            try {
                leave();
            } catch (BusException e) {
                cause.addSuppressed(e);
            }
        }
        return cause;
    }

    void rest(String operation, Power.Mode mode) {
        chip.operation = operation;
        try {
            power.rest(mode);
        } finally {
            if (power.needsBoot()) {
                forgetChip();
            }
        }
    }

    void close() {
        chip.operation = "close";
        canvas.close();
        power.close();
    }

    void rotate(Rotation rotation) {
        if (rotation == chipRotation) {
            return;
        }
        releaseCanvas();
        Size upright = chip.panel.size();
        canvas.resize(rotation.swapsAxes() ? upright.swapped() : upright);
        chipRotation = null;
        commands.clear();
        commands.begin(chip.protocol.get(Command.CMD_SETROTATE));
        commands.put32(chip.protocol.get(
                switch (rotation) {
                    case DEGREES_0 -> Constant.ROTATE_0;
                    case DEGREES_90 -> Constant.ROTATE_90;
                    case DEGREES_180 -> Constant.ROTATE_180;
                    case DEGREES_270 -> Constant.ROTATE_270;
                }));
        commands.end();
        fifo.send(commands);
        fifo.drain();
        chipRotation = rotation;
    }

    /** Counts whatever may have replaced a list that was being built in the chip. */
    long lists() {
        return lists;
    }

    void listShown(boolean withCanvas) {
        lists++;
        canvasShown = withCanvas;
    }

    void awaitShown() {
        fifo.drain();
        EveRegister swap = chip.protocol.get(Register.REG_DLSWAP);
        chip.poll(swap, swap.mask(), 0, SWAP_LIMIT);
    }

    void showCanvas() {
        if (!canvasShown) {
            showAlone(canvas.prepare());
        }
    }

    void releaseCanvas() {
        if (canvasShown) {
            showAlone(null);
        }
        canvas.release();
    }

    int interruptMask() {
        return interruptMask;
    }

    void setInterruptMask(int mask) {
        interruptMask = mask;
        chip.write(Register.REG_INT_MASK, mask);
        chip.read(Register.REG_INT_FLAGS);
        chip.write(Register.REG_INT_EN, mask == 0 ? 0 : 1);
    }

    private void showAlone(@Nullable EveImage image) {
        commands.startBlackList();
        if (image != null) {
            commands.drawImage(image, 0, 0);
        }
        commands.endList();
        fifo.send(commands);
        listShown(image != null);
        awaitShown();
    }

    private void recover(Consumer<EveSteps> recovery) {
        // The list that was sent last may never have been run.
        listShown(false);
        recovery.accept(steps);
        steps.forgetSaved();
    }

    private void forgetChip() {
        memory.chipWasReset();
        canvas.release();
        fifo.chipWasReset();
        steps.forgetSaved();
        listShown(false);
        chipRotation = null;
    }
}
