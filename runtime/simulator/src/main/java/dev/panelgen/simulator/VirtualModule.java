package dev.panelgen.simulator;

import dev.panelgen.file.WholeFile;
import dev.panelgen.simulator.dcs.VirtualDcsModule;
import dev.panelgen.simulator.eve.VirtualEveModule;
import dev.panelgen.simulator.rgb.VirtualRgbModule;
import dev.panelgen.simulator.touch.VirtualTouch;
import dev.panelgen.simulator.wire.Board;
import dev.panelgen.touch.TouchPanel;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;

/**
 * A display module that exists only in memory. It sees pins and bytes as the real one would, and throws a {@link
 * ProtocolViolation} at whatever the real one would not accept. It may be used from several threads.
 */
public abstract sealed class VirtualModule permits VirtualDcsModule, VirtualEveModule, VirtualRgbModule {
    private final Board board;

    /** Takes the part number, for messages. */
    protected VirtualModule(String name) {
        board = new Board(name);
    }

    /** {@return a new picture of what the glass shows now, seen upright} */
    public abstract BufferedImage screen();

    /**
     * Writes {@link #screen()} as a PNG file, and makes its folder if need be.
     *
     * @throws IOException if the file cannot be written; an older one is then left as it was
     */
    public final void saveScreen(Path file) throws IOException {
        BufferedImage picture = screen();
        try (WholeFile png = new WholeFile(file)) {
            ImageIO.write(picture, "png", png.out());
            png.finish();
        }
    }

    /**
     * Adds the module's touch chip. It shares this module's clock, transcript, counters, faults and waveform.
     *
     * @param panel a generated driver's {@code TOUCH}
     * @return the chip, whose bus and pins go to the driver and whose glass the test presses
     * @throws IllegalArgumentException if the chip is not modelled
     * @throws IllegalStateException if the module has a touch chip already
     */
    public final VirtualTouch attachTouch(TouchPanel panel) {
        return new VirtualTouch(panel, this);
    }

    /** {@return the running record of what the module was sent and what it answered} */
    public final Transcript transcript() {
        return board.transcript();
    }

    /** {@return the clock that this module and its buses run on} */
    public final VirtualClock clock() {
        return board.clock();
    }

    /** {@return the traffic since the module was made} */
    public final Counters counters() {
        return board.counters();
    }

    /** {@return the means to make buses and pins fail} */
    public final Faults faults() {
        return board.faults();
    }

    /** {@return a recording of the lines from now on} It ends any earlier recording, which can still be saved. */
    public Waveform recordWaveform() {
        return board.recordWaveform();
    }

    /** {@return what the host has used and this model ignores or guesses, each once, in order of first use} */
    public List<String> notModelled() {
        return board.notModelled();
    }
}
