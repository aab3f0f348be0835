package dev.panelgen.emit.devicetree;

import dev.panelgen.spec.model.Datasheet;
import dev.panelgen.spec.model.ModuleTouch;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.spec.model.TouchController;
import dev.panelgen.touch.TouchPanel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A module's touch chip, as the kernel's own driver for it wants it described. */
final class TouchNode {
    /** Above the 18-bit DPI pins, and clear of those that the SPI modules use. */
    private static final int RESET_GPIO = 22;

    private static final int INTERRUPT_GPIO = 27;
    private static final int WAKE_GPIO_BESIDE_SPI = 23;
    private static final int WAKE_GPIO_BESIDE_DPI = 25;

    private TouchNode() {}

    static void onHeaderBus(Datasheet datasheet, Overlay overlay) {
        if (hasDriver(datasheet, overlay)) {
            overlay.wire(2, PinRole.TOUCH_SDA, "");
            overlay.wire(3, PinRole.TOUCH_SCL, "");
            describe(datasheet, overlay, overlay.at("i2c1").strings("status", "okay"), WAKE_GPIO_BESIDE_SPI);
        }
    }

    /** DPI takes the pins of the header's I2C, so the kernel works the bus on two others. */
    static void onBitBangedBus(Datasheet datasheet, Overlay overlay) {
        if (hasDriver(datasheet, overlay)) {
            Node bus = overlay.add("touch_i2c: i2c-touch")
                    .strings("compatible", "i2c-gpio")
                    .comment("Both lines need pull-up resistors.")
                    .cells("sda-gpios", "&gpio 23 6 /* GPIO_OPEN_DRAIN */")
                    .cells("scl-gpios", "&gpio 24 6 /* GPIO_OPEN_DRAIN */")
                    .comment("Half a clock: at most 100 kHz.")
                    .number("i2c-gpio,delay-us", 5);
            overlay.choose(23, PinRole.TOUCH_SDA, "touch-sda-pin", "touch_i2c sda-gpios:4");
            overlay.choose(24, PinRole.TOUCH_SCL, "touch-scl-pin", "touch_i2c scl-gpios:4");
            describe(datasheet, overlay, bus, WAKE_GPIO_BESIDE_DPI);
        }
    }

    private static boolean hasDriver(Datasheet datasheet, Overlay overlay) {
        Optional<TouchController> chip = datasheet.touch().map(ModuleTouch::controller);
        if (chip.isPresent() && chip.get().linux().isEmpty()) {
            overlay.warn("The spec of the " + chip.get().part().name()
                    + " has no 'linux' binding, so the overlay leaves touch out.");
        }
        return chip.flatMap(TouchController::linux).isPresent();
    }

    private static void describe(Datasheet datasheet, Overlay overlay, Node bus, int wakeGpio) {
        ModuleTouch touch = datasheet.touch().orElseThrow();
        TouchController.Linux linux = touch.controller().linux().orElseThrow();
        TouchPanel panel = touch.panel();
        String address = Integer.toHexString(panel.address());
        Node node = bus.addressesChildren()
                .child("touch: touchscreen@" + address)
                .strings("compatible", linux.compatible())
                .cells("reg", "0x" + address)
                .strings("status", "okay");
        if (datasheet.offers(PinRole.TOUCH_INTERRUPT)) {
            interrupt(touch.controller().trigger(), linux.irqGpios(), node, overlay);
        } else {
            overlay.warn("The touch chip has no interrupt pin, which the bindings of mainline Linux require.");
        }
        if (datasheet.offers(PinRole.TOUCH_RESET)) {
            node.comment("The pin is active low. The flag is the one that this chip's driver expects.")
                    .cells("reset-gpios", Overlay.gpio(RESET_GPIO, linux.resetActiveLow()));
            overlay.choose(RESET_GPIO, PinRole.TOUCH_RESET, "touch-reset-pin", "touch reset-gpios:4");
        }
        if (!datasheet.pins(PinRole.TOUCH_WAKE).isEmpty()) {
            node.cells("wake-gpios", Overlay.gpio(wakeGpio, linux.wakeActiveLow()));
            overlay.choose(wakeGpio, PinRole.TOUCH_WAKE, "touch-wake-pin", "touch wake-gpios:4");
        }
        node.comment("The range that the chip reports, which Linux passes on unscaled.")
                .number("touchscreen-size-x", panel.range().width())
                .number("touchscreen-size-y", panel.range().height())
                .flag("touchscreen-inverted-x", panel.mirrorX())
                .flag("touchscreen-inverted-y", panel.mirrorY())
                .flag("touchscreen-swapped-x-y", panel.swapped());
        overlay.parameter("touch", "touch status");
        overlay.parameter("invx", "touch touchscreen-inverted-x?");
        overlay.parameter("invy", "touch touchscreen-inverted-y?");
        overlay.parameter("swapxy", "touch touchscreen-swapped-x-y?");
        overlay.note("Linux's driver takes the touch chip and its pins. To read them from the generated Java driver"
                + " instead, add dtparam=touch=off.");
    }

    private static void interrupt(TouchController.Trigger trigger, boolean driven, Node node, Overlay overlay) {
        String type = switch (trigger) {
            case RISING -> "1 /* IRQ_TYPE_EDGE_RISING */";
            case FALLING -> "2 /* IRQ_TYPE_EDGE_FALLING */";
            case HIGH -> "4 /* IRQ_TYPE_LEVEL_HIGH */";
            case LOW -> "8 /* IRQ_TYPE_LEVEL_LOW */";
        };
        node.cells("interrupt-parent", "&gpio").cells("interrupts", INTERRUPT_GPIO + " " + type);
        List<String> targets = new ArrayList<>(List.of("touch interrupts:0", "touch_pins brcm,pins:0"));
        if (driven) {
            node.cells("irq-gpios", Overlay.gpio(INTERRUPT_GPIO, false));
            targets.add("touch irq-gpios:4");
        }
        boolean restsHigh = trigger == TouchController.Trigger.FALLING || trigger == TouchController.Trigger.LOW;
        overlay.at("gpio")
                .child("touch_pins: touch-pins")
                .number("brcm,pins", INTERRUPT_GPIO)
                .cells("brcm,function", "0 /* input */")
                .cells("brcm,pull", driven ? "0 /* none */" : restsHigh ? "2 /* up */" : "1 /* down */");
        node.strings("pinctrl-names", "default").cells("pinctrl-0", "&touch_pins");
        overlay.choose(INTERRUPT_GPIO, PinRole.TOUCH_INTERRUPT, "touch-int-pin", targets.toArray(String[]::new));
    }
}
