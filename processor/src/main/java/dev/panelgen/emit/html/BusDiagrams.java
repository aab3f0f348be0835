package dev.panelgen.emit.html;

import static dev.panelgen.emit.html.Diagram.ANY;
import static dev.panelgen.emit.html.Diagram.FLOATING;

import dev.panelgen.emit.html.Diagram.Trace;
import dev.panelgen.timing.Measure;
import java.util.List;

/** SPI, the 8080 bus, I2C and reset. Each arrow joins the edges that its {@link Measure} names. */
final class BusDiagrams {
    private BusDiagrams() {}

    static List<Diagram> all() {
        return List.of(spiWrite(), spiRead(), parallelWrite(), registerRead(), memoryRead(), i2c(), reset());
    }

    private static Diagram spiWrite() {
        Diagram d = new Diagram("SPI write.");
        Trace cs = d.line("CS", true, 110, 650, 725);
        Trace sck = d.line("SCK", false, 210, 310, 410, 480, 540, 590);
        Trace mosi =
                d.bus("MOSI", List.of(ANY, "first bit", ANY, "next bit", "last bit", ANY), 130, 290, 340, 490, 620);
        Trace dc = d.window("DC", 450, 630);
        d.span(Measure.SPI_CS_SETUP, cs.edge(0), sck.edge(0));
        d.span(Measure.SPI_CS_HOLD, sck.edge(4), cs.edge(1));
        d.span(Measure.SPI_CLOCK_TO_CS, sck.edge(5), cs.edge(1));
        d.span(Measure.SPI_CS_HIGH, cs.edge(1), cs.edge(2));
        d.span(Measure.SPI_HIGH, sck.edge(0), sck.edge(1));
        d.span(Measure.SPI_LOW, sck.edge(1), sck.edge(2));
        d.span(Measure.SPI_PERIOD, sck.edge(0), sck.edge(2));
        d.aside(Measure.SPI_CLOCK, sck.edge(0), sck.edge(2));
        d.aside(Measure.SPI_BOOT_CLOCK, sck.edge(0), sck.edge(2));
        d.span(Measure.SPI_DATA_SETUP, mosi.edge(0), sck.edge(0));
        d.span(Measure.SPI_DATA_HOLD, sck.edge(0), mosi.edge(1));
        d.span(Measure.SPI_DC_SETUP, dc.edge(0), sck.edge(4));
        d.span(Measure.SPI_DC_HOLD, sck.edge(4), dc.edge(1));
        d.slopes(sck.edge(4), sck.edge(3));
        return d;
    }

    private static Diagram spiRead() {
        Diagram d = new Diagram("SPI read.");
        Trace cs = d.line("CS", true, 110, 630);
        Trace sck = d.line("SCK", false, 230, 340, 450, 560);
        Trace miso = d.bus("MISO", List.of(FLOATING, "bit", "next bit", FLOATING), 180, 400, 700);
        d.span(Measure.SPI_READ_HIGH, sck.edge(0), sck.edge(1));
        d.span(Measure.SPI_READ_LOW, sck.edge(1), sck.edge(2));
        d.span(Measure.SPI_READ_PERIOD, sck.edge(0), sck.edge(2));
        d.span(Measure.SPI_OUTPUT_ENABLE, cs.edge(0), miso.edge(0));
        d.span(Measure.SPI_OUTPUT_DELAY, sck.edge(1), miso.edge(1));
        d.span(Measure.SPI_OUTPUT_DISABLE, cs.edge(1), miso.edge(2));
        return d;
    }

    private static Diagram parallelWrite() {
        Diagram d = new Diagram("8080 write.");
        Trace dc = d.window("DC", 110, 440);
        Trace cs = d.line("CS", true, 150, 650, 725);
        Trace wr = d.line("WR", true, 210, 350, 490, 570);
        Trace data = d.bus("D", List.of(ANY, "data", ANY, "data", ANY), 255, 445, 515, 620);
        d.span(Measure.PARALLEL_DC_SETUP, dc.edge(0), wr.edge(0));
        d.span(Measure.PARALLEL_DC_HOLD, wr.edge(1), dc.edge(1));
        d.span(Measure.PARALLEL_CS_SETUP, cs.edge(0), wr.edge(1));
        d.span(Measure.PARALLEL_CS_WAIT, wr.edge(3), cs.edge(1));
        d.span(Measure.PARALLEL_CS_HIGH, cs.edge(1), cs.edge(2));
        d.span(Measure.PARALLEL_WRITE_LOW, wr.edge(0), wr.edge(1));
        d.span(Measure.PARALLEL_WRITE_HIGH, wr.edge(1), wr.edge(2));
        d.span(Measure.PARALLEL_WRITE_PERIOD, wr.edge(0), wr.edge(2));
        d.span(Measure.PARALLEL_DATA_SETUP, data.edge(0), wr.edge(1));
        d.span(Measure.PARALLEL_DATA_HOLD, wr.edge(1), data.edge(1));
        return d;
    }

    private static Diagram registerRead() {
        return parallelRead(
                "8080 read of a register.",
                Measure.PARALLEL_READ_CS_SETUP,
                Measure.PARALLEL_READ_LOW,
                Measure.PARALLEL_READ_HIGH,
                Measure.PARALLEL_READ_PERIOD,
                Measure.PARALLEL_READ_ACCESS);
    }

    private static Diagram memoryRead() {
        return parallelRead(
                "8080 read of display memory.",
                Measure.PARALLEL_MEMORY_READ_CS_SETUP,
                Measure.PARALLEL_MEMORY_READ_LOW,
                Measure.PARALLEL_MEMORY_READ_HIGH,
                Measure.PARALLEL_MEMORY_READ_PERIOD,
                Measure.PARALLEL_MEMORY_READ_ACCESS);
    }

    private static Diagram parallelRead(
            String caption, Measure select, Measure low, Measure high, Measure period, Measure access) {
        Diagram d = new Diagram(caption);
        Trace cs = d.line("CS", true, 120);
        Trace rd = d.line("RD", true, 190, 410, 630);
        Trace data = d.bus("D", List.of(FLOATING, "data", FLOATING), 320, 520);
        d.span(select, cs.edge(0), rd.edge(1));
        d.span(low, rd.edge(0), rd.edge(1));
        d.span(high, rd.edge(1), rd.edge(2));
        d.span(period, rd.edge(0), rd.edge(2));
        d.span(access, rd.edge(0), data.edge(0));
        d.aside(Measure.PARALLEL_OUTPUT_DISABLE, rd.edge(1), data.edge(1));
        return d;
    }

    private static Diagram i2c() {
        Diagram d = new Diagram("I2C: START, a bit, repeated START, STOP and the next START.");
        Trace sda = d.line("SDA", true, 100, 215, 470, 640, 725);
        Trace scl = d.line("SCL", true, 165, 275, 355, 415, 530, 580);
        d.span(Measure.I2C_START_HOLD, sda.edge(0), scl.edge(0));
        d.span(Measure.I2C_DATA_HOLD, scl.edge(0), sda.edge(1));
        d.span(Measure.I2C_DATA_SETUP, sda.edge(1), scl.edge(1));
        d.span(Measure.I2C_START_SETUP, scl.edge(3), sda.edge(2));
        d.span(Measure.I2C_STOP_SETUP, scl.edge(5), sda.edge(3));
        d.span(Measure.I2C_BUS_FREE, sda.edge(3), sda.edge(4));
        d.span(Measure.I2C_LOW, scl.edge(0), scl.edge(1));
        d.span(Measure.I2C_HIGH, scl.edge(1), scl.edge(2));
        d.aside(Measure.I2C_CLOCK, scl.edge(0), scl.edge(2));
        d.slopes(scl.edge(3), scl.edge(4));
        return d;
    }

    private static Diagram reset() {
        Diagram d = new Diagram("Reset.");
        Trace line = d.line("RESET", true, 170, 350);
        Trace chip = d.bus("Chip", List.of(ANY, "resetting", "ready"), 170, 620);
        d.span(Measure.RESET_PULSE, line.edge(0), line.edge(1));
        d.span(Measure.RESET_DURATION, line.edge(1), chip.edge(1));
        return d;
    }
}
