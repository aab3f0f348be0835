package dev.panelgen.capture;

import static dev.panelgen.capture.decode.Signal.CS;
import static dev.panelgen.capture.decode.Signal.DATA_LINES;
import static dev.panelgen.capture.decode.Signal.DC;
import static dev.panelgen.capture.decode.Signal.DCLK;
import static dev.panelgen.capture.decode.Signal.DE;
import static dev.panelgen.capture.decode.Signal.HSYNC;
import static dev.panelgen.capture.decode.Signal.MOSI;
import static dev.panelgen.capture.decode.Signal.RD;
import static dev.panelgen.capture.decode.Signal.SCK;
import static dev.panelgen.capture.decode.Signal.SCL;
import static dev.panelgen.capture.decode.Signal.SDA;
import static dev.panelgen.capture.decode.Signal.VSYNC;
import static dev.panelgen.capture.decode.Signal.WR;

import dev.panelgen.capture.decode.Signal;
import dev.panelgen.timing.Measure;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bus and the signals without which a measure cannot be taken. */
final class Needs {
    private Needs() {}

    /** Null for a measure that belongs to no one bus. */
    static @Nullable CapturedBus busOf(Measure measure) {
        return switch (measure.toString().replaceFirst("[.-].*", "")) {
            case "spi" -> CapturedBus.SPI;
            case "i2c" -> CapturedBus.I2C;
            case "parallel" -> CapturedBus.PARALLEL;
            case "pixel", "h", "v", "rgb" -> CapturedBus.RGB;
            default -> null;
        };
    }

    /** The names of the signals that a measure of the capture's bus lacks. */
    static List<String> missing(Measure measure, Hookup hookup) {
        Probes probes = hookup.probes();
        List<String> names = new ArrayList<>();
        signals(measure, hookup).stream()
                .filter(signal -> !probes.has(signal))
                .forEach(signal -> names.add(signal.name()));
        boolean onData = switch (measure) {
            case PARALLEL_DATA_SETUP, PARALLEL_DATA_HOLD, RGB_DATA_SETUP, RGB_DATA_HOLD -> true;
            case WAIT -> hookup.bus() == CapturedBus.PARALLEL;
            default -> false;
        };
        if (onData && (probes.present() & Signal.data(DATA_LINES)) == 0) {
            names.add("data lines");
        }
        return names;
    }

    private static List<Signal> signals(Measure measure, Hookup hookup) {
        return switch (measure) {
            case WAIT ->
                switch (hookup.hostInterface()) {
                    case SPI_4WIRE -> List.of(SCK, MOSI, DC);
                    case SPI_3WIRE -> List.of(SCK, MOSI);
                    default -> hookup.hostInterface().isSpi() ? List.of(SCK, MOSI) : List.of(WR, DC);
                };
            case SPI_PERIOD, SPI_CLOCK, SPI_HIGH, SPI_LOW -> List.of(SCK);
            case SPI_READ_PERIOD, SPI_READ_HIGH, SPI_READ_LOW, SPI_BOOT_CLOCK -> signals(Measure.WAIT, hookup);
            case SPI_DATA_SETUP, SPI_DATA_HOLD -> List.of(SCK, MOSI);
            case SPI_DC_SETUP, SPI_DC_HOLD -> List.of(SCK, DC);
            case SPI_CS_SETUP, SPI_CS_HOLD, SPI_CLOCK_TO_CS -> List.of(SCK, CS);
            case SPI_CS_HIGH, PARALLEL_CS_HIGH -> List.of(CS);
            case PARALLEL_DC_SETUP, PARALLEL_DC_HOLD -> List.of(WR, DC);
            case PARALLEL_CS_SETUP, PARALLEL_CS_WAIT -> List.of(WR, CS);
            case PARALLEL_WRITE_PERIOD,
                    PARALLEL_WRITE_HIGH,
                    PARALLEL_WRITE_LOW,
                    PARALLEL_DATA_SETUP,
                    PARALLEL_DATA_HOLD -> List.of(WR);
            case PARALLEL_READ_CS_SETUP, PARALLEL_MEMORY_READ_CS_SETUP -> List.of(RD, CS);
            case PARALLEL_READ_PERIOD, PARALLEL_READ_HIGH, PARALLEL_READ_LOW -> List.of(RD);
            case PARALLEL_MEMORY_READ_PERIOD, PARALLEL_MEMORY_READ_HIGH, PARALLEL_MEMORY_READ_LOW ->
                List.of(RD, WR, DC);
            case PIXEL_CLOCK, PIXEL_PERIOD, PIXEL_DUTY, RGB_DATA_SETUP, RGB_DATA_HOLD -> List.of(DCLK);
            case H_PERIOD, H_SYNC, RGB_HSYNC_SETUP, RGB_HSYNC_HOLD -> List.of(DCLK, HSYNC);
            case H_ACTIVE, RGB_DE_SETUP, RGB_DE_HOLD -> List.of(DCLK, DE);
            case H_BACK_PORCH, H_FRONT_PORCH -> List.of(DCLK, HSYNC, DE);
            case V_PERIOD, V_SYNC -> List.of(HSYNC, VSYNC);
            case V_ACTIVE -> List.of(DE);
            case V_BACK_PORCH, V_FRONT_PORCH -> List.of(HSYNC, VSYNC, DE);
            case RGB_VSYNC_SETUP, RGB_VSYNC_HOLD -> List.of(DCLK, VSYNC);
            case I2C_CLOCK, I2C_LOW, I2C_HIGH -> List.of(SCL);
            default -> busOf(measure) == CapturedBus.I2C ? List.of(SCL, SDA) : List.of();
        };
    }
}
