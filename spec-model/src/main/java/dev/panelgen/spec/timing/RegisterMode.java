package dev.panelgen.spec.timing;

import dev.panelgen.spec.model.ChipRegister.Role;
import dev.panelgen.spec.model.EveModule;
import dev.panelgen.timing.Polarities;
import dev.panelgen.timing.Polarities.Level;
import dev.panelgen.timing.VideoMode;
import java.util.Optional;
import java.util.stream.LongStream;

/** The video mode that an EVE module's init registers make. */
final class RegisterMode {
    // Assumed: these lines run between chip and glass, and no row limits their polarity.
    private static final Polarities POLARITIES =
            new Polarities(Level.ACTIVE_LOW, Level.ACTIVE_LOW, Level.ACTIVE_HIGH, Polarities.Edge.RISING);

    private RegisterMode() {}

    /** Returns the mode, unless the registers put its parts out of order. The chip drives both syncs and DE. */
    static Optional<VideoMode> of(EveModule module) {
        return axis(module, Role.H_CYCLE, Role.H_SYNC_START, Role.H_SYNC_END, Role.H_OFFSET, Role.H_SIZE)
                .flatMap(line -> axis(
                                module, Role.V_CYCLE, Role.V_SYNC_START, Role.V_SYNC_END, Role.V_OFFSET, Role.V_SIZE)
                        .map(frame -> new VideoMode(
                                module.clocks().pixelClock().toFrequency(),
                                line,
                                frame,
                                VideoMode.SyncMode.SYNC_DE,
                                POLARITIES)));
    }

    private static Optional<VideoMode.Axis> axis(
            EveModule module, Role cycle, Role syncStart, Role syncEnd, Role offset, Role size) {
        long active = module.timing(size);
        long sync = module.timing(syncEnd) - module.timing(syncStart);
        long back = module.timing(offset) - module.timing(syncEnd);
        long front = module.timing(cycle) - active - sync - back;
        return active > 0 && LongStream.of(active, front, sync, back).allMatch(part -> part >= 0 && part <= 0xFFFF)
                ? Optional.of(new VideoMode.Axis((int) active, (int) front, (int) sync, (int) back))
                : Optional.empty();
    }
}
