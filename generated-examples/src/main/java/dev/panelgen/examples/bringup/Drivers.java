package dev.panelgen.examples.bringup;

import dev.panelgen.bus.InputPin;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.dcs.DcsSpiWiring;
import dev.panelgen.dcs.DcsWiring;
import dev.panelgen.display.Display;
import dev.panelgen.eve.EveDriver;
import dev.panelgen.eve.EveWiring;
import dev.panelgen.examples.drivers.RFE430W_EYW_DSG;
import dev.panelgen.examples.drivers.WF24LTYAJDNN0;
import dev.panelgen.examples.drivers.WF43HSIAEDNGB;
import dev.panelgen.examples.drivers.WF43WTYBEDSG0;
import dev.panelgen.examples.drivers.WF50FSYBGDSGA;
import dev.panelgen.touch.Touch;
import dev.panelgen.touch.TouchWiring;
import java.util.function.Consumer;

/** Wires a module's generated drivers to a board, and opens them. */
record Drivers(Setup setup, Board board) {
    Display openDisplay() {
        return switch (setup.part()) {
            case WF24 -> openDcs();
            case WF43W -> {
                var wiring = lanes() == 1 ? WF43WTYBEDSG0.spi(board.spi()) : WF43WTYBEDSG0.spiDual(board.spi());
                yield openEve(wiring, wiring::powerDown);
            }
            case RFE430W -> {
                var wiring = switch (lanes()) {
                    case 1 -> RFE430W_EYW_DSG.spi(board.spi());
                    case 2 -> RFE430W_EYW_DSG.spiDual(board.spi());
                    default -> RFE430W_EYW_DSG.spiQuad(board.spi());
                };
                yield openEve(wiring, wiring::powerDown);
            }
            case WF50 -> {
                var wiring = switch (lanes()) {
                    case 1 -> WF50FSYBGDSGA.spi(board.spi());
                    case 2 -> WF50FSYBGDSGA.spiDual(board.spi());
                    default -> WF50FSYBGDSGA.spiQuad(board.spi());
                };
                yield openEve(wiring, wiring::powerDown);
            }
            case WF43H -> openRgb();
        };
    }

    Touch openTouch(Display display) {
        TouchWiring<?> wiring = switch (setup.part()) {
            case WF24 -> throw new IllegalStateException(setup.part() + " has no touch sensor");
            case WF43W -> {
                var touch = ((WF43WTYBEDSG0) display).touch(board.i2c());
                yield touchPins(touch, touch::reset, touch::interrupt);
            }
            case RFE430W -> {
                var touch = ((RFE430W_EYW_DSG) display).touch(board.i2c());
                yield touchPins(touch, touch::reset, touch::interrupt);
            }
            case WF50 -> {
                var touch = ((WF50FSYBGDSGA) display).touch(board.i2c());
                yield touchPins(touch, touch::reset, touch::interrupt);
            }
            case WF43H -> {
                var touch = ((WF43HSIAEDNGB) display).touch(board.i2c());
                ifWired(Line.TOUCH_WAKE, touch::wake);
                yield touchPins(touch, touch::reset, touch::interrupt);
            }
        };
        setup.touchAxes().forEach(change -> change.applyTo(wiring));
        return wiring.open();
    }

    private Display openDcs() {
        DcsWiring<?, WF24LTYAJDNN0> wiring = switch (setup.hostInterface()) {
            case SPI_4WIRE -> clocked(WF24LTYAJDNN0.spi4Wire(board.spi(), board.output(Line.DC), reset()));
            case SPI_3WIRE -> clocked(WF24LTYAJDNN0.spi3Wire(board.spi(), reset()));
            case PARALLEL_8 -> WF24LTYAJDNN0.parallel8(board.parallel(), reset());
            case PARALLEL_9 -> WF24LTYAJDNN0.parallel9(board.parallel(), reset());
            case PARALLEL_16 -> WF24LTYAJDNN0.parallel16(board.parallel(), reset());
            default -> WF24LTYAJDNN0.parallel18(board.parallel(), reset());
        };
        ifWired(Line.BACKLIGHT, wiring::backlight);
        return wiring.rotation(setup.rotation()).open();
    }

    private DcsWiring<?, WF24LTYAJDNN0> clocked(DcsSpiWiring<?, WF24LTYAJDNN0> wiring) {
        setup.clock().ifPresent(wiring::spiClock);
        return wiring;
    }

    private Display openEve(EveWiring<?, ? extends EveDriver<?>> wiring, Consumer<OutputPin> powerDown) {
        ifWired(Line.RESET, powerDown);
        setup.clock().ifPresent(wiring::spiClock);
        return wiring.rotation(setup.rotation()).open();
    }

    private Display openRgb() {
        var wiring = setup.has(Line.DISP)
                ? WF43HSIAEDNGB.rgb(board.framebuffer(), board.output(Line.DISP))
                : WF43HSIAEDNGB.rgbWithoutPins(board.framebuffer());
        ifWired(Line.BACKLIGHT, wiring::backlight);
        return wiring.rotation(setup.rotation()).open();
    }

    private TouchWiring<?> touchPins(TouchWiring<?> wiring, Consumer<OutputPin> reset, Consumer<InputPin> interrupt) {
        ifWired(Line.TOUCH_RESET, reset);
        if (setup.has(Line.TOUCH_INTERRUPT)) {
            interrupt.accept(board.touchInterrupt());
        }
        return wiring;
    }

    private void ifWired(Line line, Consumer<OutputPin> user) {
        if (setup.has(line)) {
            user.accept(board.output(line));
        }
    }

    private OutputPin reset() {
        return board.output(Line.RESET);
    }

    private int lanes() {
        return setup.hostInterface().dataLines();
    }
}
