package dev.panelgen.dcs;

import dev.panelgen.dcs.ChipState.Switch;
import dev.panelgen.dcs.DcsProtocol.Role;
import dev.panelgen.display.Rotation;
import java.time.Duration;

/** For generated code: takes the steps of a module's init code. Just before the first display-on, it clears display memory. */
public final class DcsInit {
    private final Chip chip;
    private final FrameMemory memory;
    private final Rotation rotation;
    private boolean cleared;

    DcsInit(Chip chip, FrameMemory memory, Rotation rotation) {
        this.chip = chip;
        this.memory = memory;
        this.rotation = rotation;
    }

    /** Sends a command and its parameter bytes, once the chip's wait rules allow it. */
    public void send(Opcode command, int... bytes) {
        send(command.code(), bytes);
    }

    /** Sends a command that the controller's spec does not list. */
    public void send(int opcode, int... bytes) {
        if (!cleared && chip.protocol.roleOf(opcode) == Role.DISPLAY_ON) {
            memory.clear(rotation);
            cleared = true;
        } else if (cleared) {
            memory.expect(opcode);
        }
        chip.send(opcode, bytes, bytes.length);
    }

    /** Waits. */
    public void pause(Duration duration) {
        chip.pause(duration);
    }

    /** Does whatever the init code left undone. */
    void finish() {
        if (chip.state.awake != Switch.ON) {
            chip.send(Role.SLEEP_OUT);
        }
        if (chip.state.displayOn != Switch.ON) {
            send(chip.protocol.command(Role.DISPLAY_ON));
        }
        memory.prepare(rotation);
    }
}
