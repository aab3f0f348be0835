package dev.panelgen.spec.model;

import dev.panelgen.timing.VideoMode;
import java.util.Optional;
import java.util.function.ToLongFunction;

/**
 * The five timing registers of one direction. All but the size are positions on a counter, not lengths.
 *
 * @param cycle where the counter wraps
 * @param offset where the visible part starts
 * @param size how long that part is
 * @param syncStart where the sync line falls
 * @param syncEnd where it rises; if that is before it falls, the pulse is active high
 */
public record EveAxis(
        ChipRegister.Role cycle,
        ChipRegister.Role offset,
        ChipRegister.Role size,
        ChipRegister.Role syncStart,
        ChipRegister.Role syncEnd) {
    /** Along a line. */
    public static final EveAxis HORIZONTAL = new EveAxis(
            ChipRegister.Role.H_CYCLE,
            ChipRegister.Role.H_OFFSET,
            ChipRegister.Role.H_SIZE,
            ChipRegister.Role.H_SYNC_START,
            ChipRegister.Role.H_SYNC_END);

    /** Down the frame. */
    public static final EveAxis VERTICAL = new EveAxis(
            ChipRegister.Role.V_CYCLE,
            ChipRegister.Role.V_OFFSET,
            ChipRegister.Role.V_SIZE,
            ChipRegister.Role.V_SYNC_START,
            ChipRegister.Role.V_SYNC_END);

    /** {@return the lengths that the registers' values make, unless the pulse, the picture and the end are out of order} */
    public Optional<VideoMode.Axis> lengths(ToLongFunction<ChipRegister.Role> values) {
        long pulseStart = Math.min(values.applyAsLong(syncStart), values.applyAsLong(syncEnd));
        long pulseEnd = Math.max(values.applyAsLong(syncStart), values.applyAsLong(syncEnd));
        long active = values.applyAsLong(size);
        long back = values.applyAsLong(offset) - pulseEnd;
        long afterPicture = values.applyAsLong(cycle) - values.applyAsLong(offset) - active;
        return active < 1 || back < 0 || afterPicture < 0 || values.applyAsLong(cycle) > Integer.MAX_VALUE
                ? Optional.empty()
                : Optional.of(new VideoMode.Axis(
                        (int) active, (int) (afterPicture + pulseStart), (int) (pulseEnd - pulseStart), (int) back));
    }
}
