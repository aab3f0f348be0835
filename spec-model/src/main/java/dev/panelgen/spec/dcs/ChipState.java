package dev.panelgen.spec.dcs;

import dev.panelgen.dcs.AddressOrder;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.DcsController;
import dev.panelgen.spec.model.DcsStep;
import dev.panelgen.spec.model.Field;
import dev.panelgen.spec.model.Layout;
import java.util.List;
import java.util.Optional;

/** Follows an init, step by step, in what bears on how the picture looks. */
final class ChipState {
    private final DcsCommand addressModeCommand;
    private int addressMode;
    private boolean addressModeSent;
    private boolean inversionOn;
    private boolean polarityChanged;

    ChipState(DcsController controller) {
        addressModeCommand = controller.required(DcsCommand.Role.ADDRESS_MODE);
        addressMode = addressModeCommand.resetValue().stream().findFirst().orElse(0);
    }

    static ChipState after(List<DcsStep.Send> sends, DcsController controller) {
        ChipState state = new ChipState(controller);
        sends.forEach(state::follow);
        return state;
    }

    void follow(DcsStep.Send send) {
        if (send.is(DcsCommand.Role.ADDRESS_MODE) && !send.bytes().isEmpty()) {
            addressMode = send.bytes().get(0);
            addressModeSent = true;
        } else if (send.is(DcsCommand.Role.INVERSION_ON) || send.is(DcsCommand.Role.INVERSION_OFF)) {
            inversionOn = send.is(DcsCommand.Role.INVERSION_ON);
        } else if (send.is(DcsCommand.Role.SOFTWARE_RESET)) {
            inversionOn = false;
            polarityChanged = false;
        }
        send.command()
                .ifPresent(command -> polarity(command, send.bytes())
                        .ifPresent(value -> polarityChanged = value
                                != polarity(command, command.resetValue())
                                        .orElse(0L)
                                        .longValue()));
    }

    private static Optional<Long> polarity(DcsCommand command, List<Integer> bytes) {
        return command.field(Field.Role.POLARITY)
                .flatMap(field -> command.parameters().decode(bytes).stream()
                        .filter(setting -> setting.field().equals(field))
                        .map(Layout.Setting::value)
                        .findFirst());
    }

    AddressOrder order() {
        return new AddressOrder(isSet(Field.Role.MIRROR_X), isSet(Field.Role.MIRROR_Y), isSet(Field.Role.EXCHANGE));
    }

    boolean addressModeSent() {
        return addressModeSent;
    }

    boolean isBgr() {
        return isSet(Field.Role.BGR);
    }

    /** Returns whether the chip drives the negative of what it would after a reset. */
    boolean inverts() {
        return inversionOn != polarityChanged;
    }

    private boolean isSet(Field.Role role) {
        return addressModeCommand.field(role).orElseThrow().extract(addressMode) != 0;
    }
}
