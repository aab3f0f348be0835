package dev.panelgen.spec.dcs;

import dev.panelgen.dcs.AddressOrder;
import dev.panelgen.dcs.Glass;
import dev.panelgen.display.Size;
import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.model.DcsController;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.sheet.ModuleFile;
import java.util.List;
import java.util.Optional;

/** Settles the facts of the glass. What a spec leaves out is taken from its init, which the vendor made to fit. */
final class GlassResolver {
    private GlassResolver() {}

    static Optional<Glass> resolve(
            ModuleFile.Panel panel, DcsController controller, ChipState afterInit, Findings findings) {
        List<Integer> offset = panel.offset().orElse(List.of(0, 0));
        Size memory = controller.memory();
        AddressOrder upright =
                panel.upright().orElseGet(() -> uprightOf(afterInit.order(), panel.size(), offset, memory));
        if (!fits(panel.size(), upright, offset, memory)) {
            findings.add(
                    panel.position(),
                    Code.IMPOSSIBLE_WINDOW,
                    "a panel of " + panel.size() + (upright.exchanged() ? ", with rows and columns exchanged," : "")
                            + " at offset " + offset + " does not fit the " + memory + " memory of "
                            + controller.part().name(),
                    "correct the size, 'offset' or 'upright', or name the right controller");
            return Optional.empty();
        }
        return Optional.of(new Glass(
                panel.size(),
                offset.get(0),
                offset.get(1),
                upright,
                panel.colorOrder().map(Located::value).orElse(colorOrderOf(afterInit)),
                panel.inverted().map(Located::value).orElse(afterInit.inverts())));
    }

    /** Warns where the spec states a fact of the glass that its init does not suit. */
    static void checkAgainstInit(ModuleFile.Panel panel, ChipState afterInit, Findings findings) {
        // Where the init sends no address mode, the driver sends one that suits the glass.
        panel.colorOrder()
                .filter(stated -> afterInit.addressModeSent() && stated.value() != colorOrderOf(afterInit))
                .ifPresent(stated -> findings.add(Diagnostic.at(
                                stated.position(),
                                Code.GLASS_MISMATCH,
                                "the glass is " + stated.value() + " but the init chooses " + colorOrderOf(afterInit)
                                        + ", so red and blue will change places",
                                "correct 'color-order', or the BGR bit of the init's address mode")
                        .about("color-order " + Shapes.idOf(stated.value()))));
        panel.inverted()
                .filter(stated -> stated.value() != afterInit.inverts())
                .ifPresent(stated -> findings.add(Diagnostic.at(
                                stated.position(),
                                Code.GLASS_MISMATCH,
                                (stated.value()
                                                ? "the glass is inverted and the init does not correct that"
                                                : "the glass is not inverted but the init inverts")
                                        + ", so the picture will be a negative",
                                "correct 'inverted', or add or remove the init's inversion-on command")
                        .about("inverted " + stated.value())));
    }

    private static Glass.ColorOrder colorOrderOf(ChipState state) {
        return state.isBgr() ? Glass.ColorOrder.BGR : Glass.ColorOrder.RGB;
    }

    /** An init may leave a portrait panel in landscape, or the reverse. Upright is then a quarter turn back. */
    private static AddressOrder uprightOf(AddressOrder left, Size size, List<Integer> offset, Size memory) {
        AddressOrder turnedBack = left.exchanged()
                ? new AddressOrder(!left.mirrorX(), left.mirrorY(), false)
                : new AddressOrder(left.mirrorX(), !left.mirrorY(), true);
        return !fits(size, left, offset, memory) && fits(size, turnedBack, offset, memory) ? turnedBack : left;
    }

    private static boolean fits(Size size, AddressOrder order, List<Integer> offset, Size memory) {
        Size covered = order.exchanged() ? size.swapped() : size;
        return offset.get(0) + covered.width() <= memory.width() && offset.get(1) + covered.height() <= memory.height();
    }
}
