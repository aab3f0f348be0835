package dev.panelgen.monitor;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.I2cBus;
import dev.panelgen.bus.MonotonicClock;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.ParallelBus;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.timing.LimitResult;
import dev.panelgen.timing.TimingChecker;
import dev.panelgen.timing.TimingReport;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Stands between a driver and its buses. It checks the reset width, the waits between commands and an EVE chip's boot
 * clock as the program runs, and keeps the end of the transcript. It changes nothing that is sent.
 *
 * <pre>{@code
 * BusMonitor monitor = new BusMonitor(PartTiming.CHECKER, HostInterface.SPI_4WIRE, spi.clock());
 * var display = Part.spi4Wire(monitor.watch(spi), monitor.watchDataCommand(dc), monitor.watchReset(reset)).open();
 * }</pre>
 */
public final class BusMonitor {
    private final HostInterface hostInterface;
    private final Observer observer;
    private boolean watchesDataCommand;

    /**
     * Starts to watch. Times count from now.
     *
     * @param checker the module's limits
     * @param hostInterface how the module is wired
     * @param clock the clock of its bus
     */
    public BusMonitor(TimingChecker checker, HostInterface hostInterface, MonotonicClock clock) {
        this.hostInterface = hostInterface;
        observer = new Observer(checker, hostInterface, Objects.requireNonNull(clock, "clock"));
    }

    /** {@return this monitor, with someone who is told of each broken rule} It is called on the bus's thread, and may throw. */
    public BusMonitor onViolation(Consumer<LimitResult> listener) {
        observer.listen(Objects.requireNonNull(listener, "listener"));
        return this;
    }

    /** {@return the display's SPI bus, watched} On 4-wire SPI, {@link #watchDataCommand} is needed too. */
    public SpiBus watch(SpiBus bus) {
        require(hostInterface.isSpi(), "an SPI bus");
        return new WatchedSpi(bus, hostInterface, observer, () -> watchesDataCommand);
    }

    /** {@return the display's 8080 bus, watched} */
    public ParallelBus watch(ParallelBus bus) {
        require(hostInterface.isParallel(), "an 8080 bus");
        return new WatchedParallel(bus, observer);
    }

    /** {@return the touch chip's bus, whose traffic joins the transcript} */
    public I2cBus watch(I2cBus bus) {
        return new WatchedI2c(bus, observer);
    }

    /** {@return the D/C pin of 4-wire SPI, watched} */
    public OutputPin watchDataCommand(OutputPin pin) {
        require(hostInterface == HostInterface.SPI_4WIRE, "a D/C pin");
        watchesDataCommand = true;
        return high -> {
            pin.set(high);
            observer.dataCommand(high);
        };
    }

    /** {@return the display's RESET or PD_N pin, watched} */
    public OutputPin watchReset(OutputPin pin) {
        return high -> {
            pin.set(high);
            observer.reset(high);
        };
    }

    /** {@return a line for each sequence rule, with its worst case so far} */
    public TimingReport report() {
        return observer.report();
    }

    /** {@return the last 1000 commands and transactions, each with its time and its first 16 bytes} */
    public List<String> transcript() {
        return observer.transcript();
    }

    private void require(boolean holds, String what) {
        if (!holds) {
            throw new IllegalArgumentException(
                    "this monitor watches " + hostInterface + ", which does not have " + what);
        }
    }
}
