package dev.panelgen.spec.dcs;

import dev.panelgen.dcs.Glass;
import dev.panelgen.display.Size;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.DcsController;
import dev.panelgen.spec.model.DcsStep;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Holds the windows that an init sets against the memory and the glass. */
final class InitWindows {
    private InitWindows() {}

    static void check(List<DcsStep.Send> sends, DcsController controller, Optional<Glass> glass, Findings findings) {
        boolean exchangedAtEnd = ChipState.after(sends, controller).order().exchanged();
        ChipState state = new ChipState(controller);
        for (DcsStep.Send send : sends) {
            state.follow(send);
            boolean columns = send.is(DcsCommand.Role.COLUMN_ADDRESS);
            if ((columns || send.is(DcsCommand.Role.PAGE_ADDRESS))
                    && send.bytes().size() == 4) {
                boolean exchangedNow = state.order().exchanged();
                // Vendors set the window before the address mode as often as after it.
                ToIntFunction<Size> extent = size -> Math.max(
                        columns != exchangedNow ? size.width() : size.height(),
                        columns != exchangedAtEnd ? size.width() : size.height());
                checkRange(
                        send,
                        columns ? "columns" : "pages",
                        extent.applyAsInt(controller.memory()),
                        glass.map(present -> extent.applyAsInt(present.sizeInMemory())),
                        findings);
            }
        }
    }

    private static void checkRange(
            DcsStep.Send send, String axis, int inMemory, Optional<Integer> onGlass, Findings findings) {
        List<Integer> bytes = send.bytes();
        int first = bytes.get(0) << 8 | bytes.get(1);
        int last = bytes.get(2) << 8 | bytes.get(3);
        String sets = send.name() + " sets " + axis + " " + first + " to " + last;
        if (first > last) {
            findings.add(
                    send.position(),
                    Code.IMPOSSIBLE_WINDOW,
                    sets + ", which ends before it starts",
                    "give the first and then the last, each with its high byte first");
        } else if (last >= inMemory) {
            findings.add(
                    send.position(),
                    Code.IMPOSSIBLE_WINDOW,
                    sets + ", but the memory has " + inMemory,
                    "end at " + (inMemory - 1) + " or before: the last one is part of the window");
        } else if (onGlass.isPresent() && last - first + 1 > onGlass.get()) {
            findings.add(Diagnostic.at(
                            send.position(),
                            Code.WINDOW_BEYOND_GLASS,
                            sets + ", but the panel has " + onGlass.get(),
                            "check the panel's size; the driver sets its own window before it draws")
                    .about(send.name() + " " + first + "-" + last));
        }
    }
}
