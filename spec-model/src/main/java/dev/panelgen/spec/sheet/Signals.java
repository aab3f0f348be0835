package dev.panelgen.spec.sheet;

import static dev.panelgen.spec.model.PinRole.PARALLEL_DATA;
import static dev.panelgen.spec.model.PinRole.PARALLEL_DC;
import static dev.panelgen.spec.model.PinRole.PARALLEL_READ;
import static dev.panelgen.spec.model.PinRole.PARALLEL_SELECT;
import static dev.panelgen.spec.model.PinRole.PARALLEL_WRITE;
import static dev.panelgen.spec.model.PinRole.RGB_BLUE;
import static dev.panelgen.spec.model.PinRole.RGB_CLOCK;
import static dev.panelgen.spec.model.PinRole.RGB_DE;
import static dev.panelgen.spec.model.PinRole.RGB_GREEN;
import static dev.panelgen.spec.model.PinRole.RGB_HSYNC;
import static dev.panelgen.spec.model.PinRole.RGB_RED;
import static dev.panelgen.spec.model.PinRole.RGB_VSYNC;
import static dev.panelgen.spec.model.PinRole.SPI_CLOCK;
import static dev.panelgen.spec.model.PinRole.SPI_DC;
import static dev.panelgen.spec.model.PinRole.SPI_IO2;
import static dev.panelgen.spec.model.PinRole.SPI_IO3;
import static dev.panelgen.spec.model.PinRole.SPI_MISO;
import static dev.panelgen.spec.model.PinRole.SPI_MOSI;
import static dev.panelgen.spec.model.PinRole.SPI_SELECT;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.spec.model.PinRole;
import java.util.List;

/** The signals of an interface: those without which it cannot work, and those that it uses where they exist. */
record Signals(List<PinRole> needed, List<PinRole> optional) {
    static Signals of(HostInterface hostInterface) {
        return switch (hostInterface) {
            case SPI_4WIRE -> new Signals(List.of(SPI_SELECT, SPI_CLOCK, SPI_DC, SPI_MOSI), List.of(SPI_MISO));
            case SPI_3WIRE -> new Signals(List.of(SPI_SELECT, SPI_CLOCK, SPI_MOSI), List.of(SPI_MISO));
            case PARALLEL_8, PARALLEL_9, PARALLEL_16, PARALLEL_18 ->
                new Signals(
                        List.of(PARALLEL_SELECT, PARALLEL_DC, PARALLEL_WRITE, PARALLEL_DATA), List.of(PARALLEL_READ));
            case SPI, SPI_DUAL -> new Signals(List.of(SPI_SELECT, SPI_CLOCK, SPI_MOSI, SPI_MISO), List.of());
            case SPI_QUAD ->
                new Signals(List.of(SPI_SELECT, SPI_CLOCK, SPI_MOSI, SPI_MISO, SPI_IO2, SPI_IO3), List.of());
            case RGB ->
                new Signals(List.of(RGB_CLOCK, RGB_RED, RGB_GREEN, RGB_BLUE), List.of(RGB_HSYNC, RGB_VSYNC, RGB_DE));
        };
    }
}
